// The code under test, bundled once, so that a rebuild cannot change it during a run.
import { createRequire } from 'node:module'
import { runInThisContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/lib/project.js'
import { contextLike } from '../fast-paths/engines.js'

const ENTRIES = ['charsets', 'detect', 'base32', 'base58', 'base62x', 'base64', 'base85', 'bech32']
  .concat(['escapes', 'formats', 'hex', 'percent'])
  .map((entry) => `export * from 'web-encoding-polyfill/${entry}'`)
  .concat("export { normalizeEncoding, TextDecoder } from 'web-encoding-polyfill/encoding'")

const ONLY_ON_NODE = [
  "export * from 'web-encoding-polyfill/base58check'",
  "export * from 'web-encoding-polyfill/wif'",
  "export { default as iconv } from 'web-encoding-polyfill/iconv-lite'",
  "export { HELP, parseCommand } from './src/cli/arguments.ts'",
  "export { Failure } from './src/cli/io/failure.ts'",
]

/** A script that evaluates to a function from `require` to the exports. */
function bundle(lines, options) {
  const { outputFiles } = buildSync({
    stdin: { contents: lines.join('\n'), resolveDir: root },
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'library',
    ...options,
  })
  return `(require) => { 'use strict'; ${outputFiles[0].text}; return { ...library } }`
}

/** The argument parser asks whether a word such as "z85" is a file. This answers without a disk. */
const PRETENDED_FILES = {
  existsSync: (path) => path === 'z85' || path === 'base58',
  statSync: (path) => ({ isDirectory: () => path === 'base58' }),
}

const require = createRequire(import.meta.url)
const requireWithoutFiles = (name) => (name === 'node:fs' ? PRETENDED_FILES : require(name))

/**
 * `main` is Node's build, after `edit` has had the chance to plant a fault in its code. `plain` has
 * no built-in and no kernel, and so no fast path.
 */
export function loadBuilds(edit = (code) => code) {
  const [web, reactNative] = ['browser', 'react-native'].map((condition) =>
    bundle(ENTRIES, { platform: 'neutral', conditions: [condition] }),
  )
  const node = bundle([...ENTRIES, ...ONLY_ON_NODE], { platform: 'node', conditions: ['node'] })
  return {
    main: runInThisContext(edit(node))(requireWithoutFiles),
    plain: contextLike('bare', { WebAssembly: undefined })(web)(),
    others: [
      contextLike('chromium')(web)(),
      contextLike('hermesV1')(reactNative)(),
      contextLike('hermes260318099')(reactNative)(),
    ],
  }
}
