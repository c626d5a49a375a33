// Shows that the behaviour tests meet, on Node 10, the package as shipped and an engine as it was.
// It also loads what those tests do not: the other entries, and the script files.
import assert from 'node:assert/strict'
import { test } from 'node:test'

// The engine's own `require`, which the bundler leaves alone.
const load = (id) => globalThis.process.mainModule.require(id)
const { execFileSync } = load('child_process')
const { writeFileSync } = load('fs')
const { argv0 } = globalThis.process

const inFreshProcess = (...args) =>
  execFileSync(argv0, args, { cwd: __dirname, encoding: 'utf8', stdio: 'pipe' }).trim()

const SCRIPTS = './node_modules/web-encoding-polyfill/dist/script'

test('nothing has added a later built-in or a codec to the engine', () => {
  for (const name of ['globalThis', 'queueMicrotask', 'TextDecoder', 'TextEncoder', 'atob']) {
    assert.ok(!(name in globalThis), name)
  }
  assert.ok(!('flat' in []) && !('flatMap' in []) && !('fromEntries' in Object))
})

for (const entry of ['', ...process.env.ENTRIES.split(',').map((name) => `/${name}`)]) {
  test(`web-encoding-polyfill${entry} loads alone, from the web's CommonJS build`, () => {
    const files = inFreshProcess(
      '--print',
      `require('web-encoding-polyfill${entry}'); Object.keys(require.cache).join()`,
    )
    assert.match(files, /dist\/cjs\/web\/entries\//)
    assert.doesNotMatch(files, /dist\/(esm|cjs\/node|cjs\/react-native)\//)
  })
}

const DECODES_SHIFT_JIS = `new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))`

for (const [name, expression, expected] of [
  ['polyfill', DECODES_SHIFT_JIS, 'あ'],
  ['polyfill-lite', `new TextDecoder().decode(new TextEncoder().encode('é😀'))`, 'é😀'],
  ['polyfill-base64', `Uint8Array.fromBase64(btoa('hi')).toHex()`, '6869'],
]) {
  test(`${name} installs, as an entry and as a script file`, () => {
    const script = `fs.readFileSync('${SCRIPTS}/${name}.min.js', 'utf8')`
    for (const setUp of [
      `require('web-encoding-polyfill/${name}')`,
      `vm.runInThisContext(${script})`,
    ]) {
      assert.equal(inFreshProcess('--print', `${setUp}; ${expression}`), expected)
    }
  })
}

test('the ES module file decodes', () => {
  writeFileSync(
    `${__dirname}/user.mjs`,
    `import { TextDecoder } from '${SCRIPTS}/encoding.min.mjs'; console.log(${DECODES_SHIFT_JIS})`,
  )
  assert.equal(inFreshProcess('--experimental-modules', 'user.mjs'), 'あ')
})
