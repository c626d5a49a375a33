import assert from 'node:assert/strict'
import { test } from 'node:test'
import { entries } from '../../scripts/lib/entries.js'
import { bin } from '../../scripts/lib/project.js'
import { addHashes, createProject, packTarball } from '../support/project.js'

const tarball = packTarball()
const project = createProject()
project.install(tarball)
addHashes(project)

const DECODE = "console.log(new TextDecoder('shift_jis').decode(Uint8Array.of(0x82, 0xa0)))"

function runQuietly(file, source, ...flags) {
  project.write({ [file]: source })
  const { status, stdout, stderr } = project.spawn(process.execPath, [...flags, file])
  assert.deepEqual([stderr, status], ['', 0])
  return stdout.trim()
}

test('decodes Shift_JIS by import', () => {
  const source = `import { TextDecoder } from 'web-encoding-polyfill'\n${DECODE}`
  assert.equal(runQuietly('import.mjs', source), 'あ')
})

test('decodes Shift_JIS by require, where require cannot load an ES module', () => {
  const source = `const { TextDecoder } = require('web-encoding-polyfill')\n${DECODE}`
  assert.equal(runQuietly('require.cjs', source, '--no-experimental-require-module'), 'あ')
})

for (const platform of ['node', 'browser', 'react-native']) {
  test(`every entry loads for ${platform}, with and without .js, both ways`, () => {
    const paths = entries.flatMap((entry) => [entry, `${entry}.js`])
    // React Native gets CommonJS both ways, which Node wraps for `import`.
    const addedByNode =
      platform === 'react-native' ? ['default', '__esModule', 'module.exports'] : []
    const source = `(async () => {
      const ADDED_BY_NODE = ${JSON.stringify(addedByNode)}
      for (const path of ${JSON.stringify(paths)}) {
        const names = (module) => 
          Object.keys(module).filter((name) => !ADDED_BY_NODE.includes(name)).sort().join()
        const specifier = 'web-encoding-polyfill/' + path
        const imported = await import(specifier)
        const expected = path.startsWith('iconv-lite') ? imported.default : imported
        require('assert').equal(names(require(specifier)), names(expected))
      }
      console.log('loaded')
    })()`
    const flags = [`--conditions=${platform}`, '--no-experimental-require-module']
    assert.equal(runQuietly('entries.cjs', source, ...flags), 'loaded')
  })
}

test('each encodings/ entry registers its own encoding and no other', () => {
  // Each is 中, which only a table can give.
  const inputs = {
    big5: 'a4a4',
    'euc-jp': 'c3e6',
    'euc-kr': 'f1e9',
    gb18030: 'd6d0',
    gbk: 'd6d0',
    'iso-2022-jp': '1b24424366',
    shift_jis: '9286',
  }
  const ids = Object.keys(inputs)
  for (const id of ids) {
    const source = `import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
      const decoders = ${JSON.stringify(ids)}.map((id) => new TextDecoder(id))
      await import('web-encoding-polyfill/encodings/${id}')
      const inputOf = ({ encoding }) => Buffer.from(${JSON.stringify(inputs)}[encoding], 'hex')
      const works = (decoder) => { try { return decoder.decode(inputOf(decoder)) === '中' } catch {} }
      console.log(decoders.filter(works).map(({ encoding }) => encoding).join())`
    assert.equal(runQuietly('one.mjs', source), id.startsWith('gb') ? 'gb18030,gbk' : id)
  }
})

test('a resolver that ignores "exports" tells the charsets entry from its folder', () => {
  const names = entries.filter((entry) => entry.startsWith('charsets'))
  assert.ok(names.includes('charsets') && names.includes('charsets/dos'))
  // Node applies "exports" to a package's name, but not to a path. It would take a stub for an ES
  // module, which those resolvers do not, so this follows the stub without running it.
  const source = `for (const entry of ${JSON.stringify(names)}) {
      const stub = require.resolve('./node_modules/web-encoding-polyfill/' + entry)
      const [, path] = /require\\('(.*)'\\)/.exec(require('fs').readFileSync(stub, 'utf8'))
      const target = require('module').createRequire(stub).resolve(path)
      console.log(target.replaceAll('\\\\', '/').split('/entries/')[1])
    }`
  assert.deepEqual(
    runQuietly('stubs.cjs', source).split('\n'),
    names.map((entry) => `${entry}.js`),
  )
})

test('requiring the polyfill reads at most 12 files', () => {
  const source = `require('web-encoding-polyfill/polyfill')
    console.log(Object.keys(require.cache).filter((file) => file !== __filename).length)`
  const count = Number(runQuietly('count.cjs', source))
  assert.ok(count > 0 && count <= 12, `it reads ${count}`)
})

test('the command is installed', () => {
  const { stdout } = project.spawn('node_modules/.bin/web-encoding', ['hex'], { input: 'あ' })
  assert.equal(stdout, 'E38182\n')
})

test('publint finds nothing but the "browser" field, which bundlers without "exports" need', () => {
  const findings = project
    .run(process.execPath, bin('publint'), tarball, '--strict')
    .match(/^\d+\. .*/gm)
  assert.equal(findings.length, 1, findings.join('\n'))
  assert.match(findings[0], /pkg\.browser with an object value can be refactored/)
})

test('arethetypeswrong finds nothing, in any entry', () => {
  const report = project.run(
    process.execPath,
    bin('attw'),
    tarball,
    '--entrypoints',
    '.',
    ...entries,
  )
  assert.match(report, /No problems found/)
})
