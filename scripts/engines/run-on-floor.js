// For Node 10, which is older than the tests. They are compiled for it; the package is not, and
// Node finds it in an installed tarball, as it does for users.
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { createProject, packTarball } from '../../test/support/project.js'
import { entries } from '../lib/entries.js'
import { manifest, root } from '../lib/project.js'
import { execute } from './execute.js'
import { runEachFile } from './run-bundled.js'

const target = 'node10.22'

/**
 * The later methods that the tests use. Both they and the tests' calls get another name, so the
 * package still lacks them.
 */
const LATER_METHODS = [
  ['Array.prototype', 'flat', 'function () { return [].concat(...this) }'],
  ['Array.prototype', 'flatMap', 'function (map) { return [].concat(...this.map(map)) }'],
  [
    'Object',
    'fromEntries',
    '(pairs) => Object.assign({}, ...Array.from(pairs, ([key, value]) => ({ [key]: value })))',
  ],
]

const renamed = (name) => `${name}ForTests`

const definitions = LATER_METHODS.map(
  ([owner, name, value]) =>
    `Object.defineProperty(${owner}, '${renamed(name)}', { value: ${value} });`,
)

const COMPILATION = {
  target,
  platform: 'browser',
  external: [manifest.name],
  supported: { 'dynamic-import': false },
  mangleProps: new RegExp(`^(${LATER_METHODS.map(([, name]) => name).join('|')})$`),
  mangleCache: Object.fromEntries(LATER_METHODS.map(([, name]) => [name, renamed(name)])),
  // A variable of this module, and not a global.
  banner: { js: ['const globalThis = global;', ...definitions].join('\n') },
}

/** The optional peer's current version is ES modules only, so it is compiled as the tests are. */
function addCompiledHashes(project) {
  const file = 'node_modules/@noble/hashes/sha2.js'
  const outfile = join(project.folder, file)
  buildSync({ entryPoints: [join(root, file)], outfile, bundle: true, format: 'cjs', target })
}

export async function onFloor({ path, files, env }) {
  const project = createProject()
  project.install('--no-audit', packTarball())
  addCompiledHashes(project)
  return runEachFile({ files, env: { ...env, ENTRIES: entries.join() } }, COMPILATION, (script) => {
    project.write({ 'tests.js': script })
    return execute(path, [join(project.folder, 'tests.js')])
  })
}
