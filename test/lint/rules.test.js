// A lint pattern that matches nothing passes silently. So this lints throw-away files that break
// each rule of .oxlintrc.json, and others that come close without breaking one.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, normalize, posix } from 'node:path'
import { test } from 'node:test'
import { bin, root } from '../../scripts/lib/project.js'
import { temporaryFolder } from '../support/project.js'

/** From the top down. */
const LAYERS = [
  'cli',
  'entries',
  'install',
  'charsets',
  'detect',
  'api',
  'bytes',
  'encodings',
  'backends',
  'support',
]

/** Each has rules of its own, or lies at another depth than its layer. */
const SUBFOLDERS = [
  'entries/encodings',
  'api/web-idl',
  'bytes/shared',
  'encodings/driver',
  'encodings/indexes',
  'backends/web',
  'backends/built-ins',
  'backends/wasm',
]

const rankOf = (folder) => LAYERS.indexOf(folder.split('/')[0])

const RESTRICTED = 'eslint(no-restricted-imports)'

/** Each is a file's path and text, and the rule that it breaks, if any. */
const cases = []

const addCase = (folder, source, rule, name = `case-${cases.length}`) =>
  cases.push({ path: `src/${folder}/${name}.ts`, source, rule })

/** `module` is a path from src/, a `#backend/` name or a package. */
function addImport(folder, module, isAllowed, name = 'value') {
  const from = module.endsWith('.js')
    ? posix.relative(folder, module).replace(/^(?!\.)/, './')
    : module
  const source = `import { ${name} } from '${from}'\nexport const copy = ${name}`
  addCase(folder, source, isAllowed ? undefined : RESTRICTED)
}

for (const folder of [...LAYERS, ...SUBFOLDERS]) {
  const rank = rankOf(folder)
  const usesBackends = folder !== 'cli' && rank < rankOf('backends')
  for (const layer of LAYERS.filter((other) => rankOf(other) !== rank)) {
    const isBelow = rankOf(layer) > rank
    addImport(folder, `${layer}/module.js`, isBelow && folder !== 'cli' && layer !== 'backends')
  }
  addImport(folder, '#backend/utf-8', usesBackends)
  addImport(folder, '#backend/utf-8', false, 'SHORTEST_INPUT')
  addImport(folder, '#backend/tuning', false)
  if (rank === rankOf('backends')) continue
  addImport(folder, 'backends/web/utf-8.js', false)
  addImport(folder, 'backends/contract.js', usesBackends)
}

for (const folder of ['encodings/driver', 'encodings/indexes']) {
  addImport(folder, 'encodings/big5.js', false)
}
addImport('encodings', 'encodings/driver/decode.js', true)

for (const target of ['web', 'node', 'react-native']) {
  addImport('backends/built-ins', `backends/${target}/utf-8.js`, false)
  addImport('backends/wasm', `backends/${target}/utf-8.js`, false)
  addImport(`backends/${target}`, 'backends/wasm/kernel.js', true)
}

for (const folder of ['iconv-lite', 'iconv-lite/conversions']) {
  for (const layer of LAYERS) {
    addImport(folder, `${layer}/module.js`, layer === 'entries' || layer === 'support')
  }
  addImport(folder, 'entries/charsets/dos.js', true)
  addImport(folder, 'entries/encodings/gbk.js', true)
  addImport(folder, 'entries/charsets.js', false)
  addImport(folder, '#backend/node-streams', true)
  addImport(folder, '#backend/utf-8', false)
}

addImport('cli', 'web-encoding-polyfill/encoding', true)
for (const folder of ['cli', 'cli/io', 'cli/text', 'cli/bytes']) {
  addImport(folder, 'cli/io/module.js', true)
  addImport(folder, 'cli/bytes/module.js', true)
  addImport(folder, 'charsets/names.js', false)
  addImport(folder, 'detect/detector.js', false)
  addImport(folder, 'encodings/indexes/labels.js', false)
  addImport(folder, 'bytes/shared/chunks.js', folder === 'cli/bytes')
  addImport(folder, 'bytes/shared/errors.js', false)
}
addCase('cli/text', "export const names = import('../../charsets/names.js')", RESTRICTED)
addCase('cli/text', "export * from '../../encodings/indexes/labels.js'", undefined, 'list')

addCase('api', "export { value } from '../install/module.js'", RESTRICTED)
addCase('api', "import type { T } from '../install/module.js'\nexport type U = T", RESTRICTED)
addCase('api', "import * as all from '#backend/utf-8'\nexport const copy = all", RESTRICTED)

// A path that goes up further than it needs to breaks the same rules.
addCase('encodings/driver', "export { value } from '../../encodings/big5.js'", RESTRICTED)
addCase('backends/wasm', "export { value } from '../../backends/web/utf-8.js'", RESTRICTED)

addCase('api', 'debugger\nexport {}', 'eslint(no-debugger)')
addCase('api', 'export const same = (a: 1, b: 1) => a == b', 'eslint(eqeqeq)')
addCase('api', 'export function f(a: boolean) {\n  if (a)\n    f(!a)\n}', 'eslint(curly)')
addCase('api', 'let one = 1\nexport const two = one + 1', 'eslint(prefer-const)')
addCase('api', 'export type Anything = any', 'typescript(no-explicit-any)')
addCase('api', "export { b } from './b.js'\nexport const a = 1", 'import(no-cycle)', 'a')
addCase('api', "export { a } from './a.js'\nexport const b = 1", 'import(no-cycle)', 'b')
addCase('api', 'export const c = 1', undefined, 'c')
addCase('api', "import * as all from './c.js'\nexport const d = all.d", 'import(namespace)')

for (const [module, rule] of [
  ['dist/esm/web/entries/charsets.js', undefined],
  ['dist/esm/web/charsets/names.js', RESTRICTED],
  ['dist/esm/node/entries/charsets.js', RESTRICTED],
  ['src/entries/charsets.ts', RESTRICTED],
]) {
  const source = `export { value } from '../../../${module}'`
  cases.push({ path: `docs/playground/file/case-${cases.length}.js`, source, rule })
}

function lintCases() {
  const project = temporaryFolder()
  copyFileSync(join(root, '.oxlintrc.json'), join(project, '.oxlintrc.json'))
  for (const { path, source } of cases) {
    mkdirSync(dirname(join(project, path)), { recursive: true })
    writeFileSync(join(project, path), `${source}\n`)
  }
  const { stdout } = spawnSync(process.execPath, [bin('oxlint'), '--format=json'], {
    cwd: project,
  })
  return JSON.parse(stdout).diagnostics
}

test('each lint rule refuses what it should, and nothing else', () => {
  const diagnostics = lintCases()
  const mismatches = cases.flatMap(({ path, source, rule }) => {
    const codes = diagnostics
      .filter(({ filename }) => normalize(filename) === normalize(path))
      .map(({ code }) => code)
    const found = [...new Set(codes)].join() || undefined
    return found === rule ? [] : [`${path}: ${source.split('\n')[0]}: ${found}, not ${rule}`]
  })
  assert.deepEqual(mismatches, [])
})
