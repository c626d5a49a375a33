// `npm run size`: what each import adds to a bundle. Fails over budget.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { fail, manifest, root } from '../lib/project.js'
import { absence, addedToApp } from './react-native.js'

const CLASSES = 'TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream'
const BROWSER_NAMES = `${CLASSES}, labelToName, normalizeEncoding, getBOMEncoding, legacyHookDecode`
const TEN_NAMES = `${BROWSER_NAMES}, isomorphicDecode, isomorphicEncode`
const STRICT_BASE64 = 'fromBase64, fromBase64any, fromBase64url, toBase64, toBase64url'

const PLATFORMS = {
  browser: { platform: 'browser' },
  'React Native': {
    platform: 'neutral',
    conditions: ['react-native', 'module'],
    mainFields: ['react-native', 'browser', 'main'],
  },
}

const from = (names, entry) => (name) => `export { ${names} } from '${name}/${entry}.js'`

const imported = (entry) => (name) => `import '${name}/${entry}.js'`

// A budget is there to catch a table in the wrong bundle, so most leave a tenth of room.
const ROWS = [
  {
    title: 'polyfill',
    budget: 81,
    metro: { bytecodeRatio: 0.58 },
    source: imported('polyfill'),
    peerSource: from(CLASSES, 'encoding'),
  },
  {
    title: 'polyfill-lite',
    budget: 10,
    reactNativeBudget: 10.5,
    metro: { modules: 10, bytecodeRatio: 0.85 },
    source: imported('polyfill-lite'),
    peerSource: from(CLASSES, 'encoding-lite'),
  },
  { title: 'encoding', budget: 86, source: from(TEN_NAMES, 'encoding') },
  { title: 'encoding-lite', budget: 9, metro: {}, source: from(TEN_NAMES, 'encoding-lite') },
  {
    title: 'lite and encodings/shift_jis',
    budget: 23,
    metro: {},
    source: (name) =>
      `${from(TEN_NAMES, 'encoding-lite')(name)}\nimport '${name}/encodings/shift_jis'`,
    peerSource: from(TEN_NAMES, 'encoding'),
  },
  { title: 'TextEncoder from lite', budget: 2.2, source: from('TextEncoder', 'encoding-lite') },
  {
    title: 'encoding-browser',
    budget: 1.25,
    source: from(BROWSER_NAMES, 'encoding-browser'),
    only: 'browser',
  },
  {
    title: 'hex',
    budget: 2.2,
    source: from('fromHex, toHex', 'hex'),
    only: 'browser',
  },
  {
    title: 'base64',
    budget: 3.7,
    metro: {},
    source: from(`${STRICT_BASE64}, atob, btoa`, 'base64'),
    peerSource: from(STRICT_BASE64, 'base64'),
    only: 'browser',
  },
  {
    title: 'fromBase64Loose',
    budget: 3,
    source: from('fromBase64Loose', 'base64'),
    peerSource: null,
    only: 'browser',
  },
  {
    title: 'base62x',
    budget: 2.4,
    source: from('fromBase62x, toBase62x', 'base62x'),
    peerSource: null,
    only: 'browser',
  },
  {
    title: 'formats',
    budget: 10.5,
    source: from('convert, getFormat, guessFormats', 'formats'),
    peerSource: null,
  },
  { title: 'crc', budget: 1, source: from('crc32', 'crc'), only: 'browser' },
  { title: 'single-byte', budget: 8, source: (name) => `export * from '${name}/single-byte.js'` },
  { title: 'multi-byte', budget: 82, source: (name) => `export * from '${name}/multi-byte.js'` },
  { title: 'detect', budget: 34, source: from('detectEncoding', 'detect'), peerSource: null },
  {
    title: 'charsets-lite and charsets/dos',
    budget: 24,
    metro: { kibibytes: 90 },
    source: (name) => `export * from '${name}/charsets-lite.js'\nimport '${name}/charsets/dos.js'`,
    peerSource: null,
  },
  {
    title: 'charsets',
    budget: 130,
    source: (name) => `export * from '${name}/charsets.js'`,
    peerSource: null,
  },
  { title: 'iconv-lite', budget: 115, source: from('default', 'iconv-lite'), peerSource: null },
]

function kibibytes(contents, options) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024
}

const rounded = (size) => Number(size.toFixed(2))

const table = {}
const overBudget = []
for (const row of ROWS) {
  const { title, source, peerSource = source, only } = row
  for (const platform of only ? [only] : Object.keys(PLATFORMS)) {
    const budget = (platform === 'React Native' && row.reactNativeBudget) || row.budget
    const size = kibibytes(source(manifest.name), PLATFORMS[platform])
    const peerSize = peerSource && kibibytes(peerSource('@exodus/bytes'), PLATFORMS[platform])
    table[`${title}, ${platform}`] = {
      KiB: rounded(size),
      budget,
      ...(peerSize && { '@exodus/bytes': rounded(peerSize) }),
    }
    if (size > budget) overBudget.push(`${title}, ${platform}`)
  }
}
console.log('Minified and gzipped by esbuild, which shakes trees:')
console.table(table)

const metroTable = {}
for (const { title, metro, source, peerSource = source } of absence ? [] : ROWS) {
  if (!metro) continue
  const ours = await addedToApp(source(manifest.name))
  const peer = peerSource && (await addedToApp(peerSource('@exodus/bytes')))
  const ratio = peer && ours.kibibytes / peer.kibibytes
  metroTable[title] = {
    modules: ours.modules,
    'bytecode, KiB': rounded(ours.kibibytes),
    ...(peer && {
      "the peer's modules": peer.modules,
      "the peer's bytecode, KiB": rounded(peer.kibibytes),
      'bytecode ratio': rounded(ratio),
    }),
    budget: Object.entries(metro).flat().join(' '),
  }
  if (
    ours.modules > metro.modules ||
    ours.kibibytes > metro.kibibytes ||
    ratio > metro.bytecodeRatio
  ) {
    overBudget.push(`${title}, Metro`)
  }
}
console.log('Added to an empty app by Metro, which does not, and compiled for Hermes:')
if (absence) console.log(`SKIPPED: ${absence}`)
else console.table(metroTable)

for (const peer of ['iconv-lite', 'text-encoding', 'fast-text-encoding']) {
  const size = kibibytes(`export { default } from '${peer}'`, PLATFORMS.browser)
  console.log(`${peer}, browser: ${rounded(size)} KiB`)
}
if (overBudget.length > 0) fail(`Over budget: ${overBudget.join('; ')}`)
