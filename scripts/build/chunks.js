// Node pays for each file that it loads, and Metro for each module. Rollup alone would write a file
// for every set of entries that share some code, so for them we merge what the text entries need.
import { basename, join } from 'node:path'
import { rollup } from 'rollup'
import { entries } from '../lib/entries.js'

const MULTI_BYTE = entries.filter((entry) => entry.startsWith('encodings/'))

/** These have no use for the single-byte tables, the labels or the classes. */
const CODEC_ENTRIES = ['utf8', 'utf16', 'formats', 'multi-byte', ...MULTI_BYTE]

/** These have the tables. All other entries need no text codec at all. */
const TEXT_ENTRIES = [
  ...['encoding', 'encoding-lite', 'install', 'load', 'streams', 'whatwg', 'single-byte'],
  ...['polyfill', 'polyfill-lite', 'polyfill-streams', 'node-streams', 'iconv-lite'],
  ...entries.filter((entry) => entry.startsWith('charsets')),
]

/** For each module, the entries that import it, directly or not. */
function findUsers(inputs, getModuleInfo) {
  const users = new Map()
  for (const [entry, file] of Object.entries(inputs)) {
    const reached = new Set([file])
    for (const id of reached) {
      for (const imported of getModuleInfo(id).importedIds) reached.add(imported)
      users.set(id, [...(users.get(id) ?? []), entry])
    }
  }
  return users
}

function chunkOf(users, target) {
  const [ofLite, ofInstaller] = ['encoding-lite', 'polyfill-lite'].map((name) =>
    users.includes(name),
  )
  const ofAllMultiByte = MULTI_BYTE.every((entry) => users.includes(entry))
  // Metro shakes no trees, so there the three chunks take only what the smallest polyfill needs.
  if (target === 'react-native' && !ofInstaller) return ofAllMultiByte ? 'table-codecs' : undefined
  if (!ofLite && !ofInstaller && !ofAllMultiByte) return undefined
  const others = users.filter((entry) => !TEXT_ENTRIES.includes(entry))
  if (others.some((entry) => !CODEC_ENTRIES.includes(entry))) return 'support'
  if (others.length > 0) return 'codecs'
  return ofLite || target !== 'react-native' ? 'text' : 'install'
}

/** Rollup's `manualChunks`. `inputs` gives each entry's file. */
export function mergedChunks(inputs, target) {
  let users
  return (id, { getModuleInfo }) => {
    users ??= findUsers(inputs, getModuleInfo)
    return getModuleInfo(id).isEntry ? undefined : chunkOf(users.get(id), target)
  }
}

/**
 * So that Node's polyfill reads few files, the chunk that lists the multi-byte encodings takes copies
 * of them all. Each also keeps its own file, for its own entry. An ES module costs Node a millisecond,
 * however small, so there the chunk takes their tables too.
 */
export async function inlineMultiByte(dist) {
  const fileOf = (format) => join(dist, format, 'node/chunks/multi-byte.js')
  const isShared = (id) => ['support.js', 'codecs.js', 'text.js'].includes(basename(id))
  const isTable = (id) => id.includes('/web/tables/')
  // Rollup reads only ES modules, so both are made from that file, which is overwritten last.
  for (const format of ['cjs', 'esm']) {
    const bundle = await rollup({
      input: fileOf('esm'),
      external: (id) => id.startsWith('node:') || isShared(id) || (format === 'cjs' && isTable(id)),
    })
    await bundle.write({ format, file: fileOf(format), generatedCode: { constBindings: true } })
    await bundle.close()
  }
}
