// Copies of the package that are loaded side by side share their encodings.
import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { createApp } from './support/app.js'

const app = createApp()

// A library with a version of its own, nested as npm would nest it.
const installed = join(app.folder, 'node_modules/web-encoding-polyfill')
const nested = 'node_modules/library/node_modules/web-encoding-polyfill'
const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
cpSync(installed, join(app.folder, nested), { recursive: true })
app.write({
  [`${nested}/package.json`]: JSON.stringify({ ...manifest, version: '99.0.0' }),
  'node_modules/library/index.js': `
    module.exports = (entry) => require('web-encoding-polyfill/' + entry)`,
})

const COPIES = {
  'the ES module': (entry) => `await import('web-encoding-polyfill/${entry}')`,
  'the CommonJS module': (entry) => `require('web-encoding-polyfill/${entry}')`,
  'another version': (entry) => `require('library')('${entry}')`,
  'the web build': (entry) =>
    `require('./node_modules/web-encoding-polyfill/dist/cjs/web/entries/${entry}.js')`,
}

/** Runs `body` in a new process, and gives the lines that it prints. */
function run(body) {
  app.write({
    'main.mjs': `
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      function printDecoded({ TextDecoder }, label) {
        try {
          console.log(new TextDecoder(label).decode(Uint8Array.of(0xa4, 0xa2)))
        } catch ({ message }) {
          console.log(/not loaded/.exec(message)?.[0] ?? message)
        }
      }
      ${body}`,
  })
  return app.run(process.execPath, 'main.mjs').split('\n')
}

for (const [name, load] of Object.entries(COPIES)) {
  const others = Object.values(COPIES).filter((other) => other !== load)
  const loadOthers = `const others = [${others.map((other) => other('encoding-lite'))}]`
  const printOthers = "others.forEach((copy) => printDecoded(copy, 'euc-jp'))"
  const fromEach = (line) => others.map(() => line)

  test(`a table imported through ${name} reaches the copies loaded before it`, () => {
    const lines = run(`${loadOthers}\n${printOthers}\n${load('encodings/euc-jp')}\n${printOthers}`)
    assert.deepEqual(lines, [...fromEach('not loaded'), ...fromEach('あ')])
  })

  test(`a table that ${name} loads reaches the copies loaded after it, with no installing`, () => {
    const lines = run(`
      const native = TextDecoder
      await (${load('load')}).loadEncoding('euc-jp')
      ${loadOthers}
      ${printOthers}
      for (const copy of others) console.log(copy.TextDecoder !== (${load('encoding-lite')}).TextDecoder)
      console.log(TextDecoder === native)`)
    assert.deepEqual(lines, [...fromEach('あ'), ...fromEach('true'), 'true'])
  })

  test(`with the global object frozen, ${name} works alone`, () => {
    const lines = run(`
      Object.freeze(globalThis)
      ${load('encodings/euc-jp')}
      printDecoded(${load('encoding-lite')}, 'euc-jp')
      ${loadOthers}
      ${printOthers}`)
    assert.deepEqual(lines, ['あ', ...fromEach('not loaded')])
  })
}

test("one copy encodes, and decodes long and split input, with another's tables", () => {
  const lines = run(`
    const { createEncoder, TextDecoder } = await import('web-encoding-polyfill/encoding-lite')
    require('library')('encoding')
    const text = 'a日本'.repeat(20000)
    for (const label of ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis']) {
      const bytes = createEncoder(label).encode(text)
      const decoder = new TextDecoder(label, { fatal: true })
      const decoded = decoder.decode(bytes.subarray(0, 2), { stream: true }) + decoder.decode(bytes.subarray(2))
      const thrown = (action) => { try { action() } catch (error) { return error.name } }
      console.log(decoded === text, thrown(() => decoder.decode(Uint8Array.of(0xff))))
    }`)
  assert.deepEqual(lines, Array(7).fill('true TypeError'))
})
