// Copies of the package that are loaded side by side share their encodings and charsets.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createApp, nestCopy } from './support/app.js'

const app = createApp()

nestCopy(app, 'library')
app.write({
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
      function printRead({ decodeText }, charset) {
        try {
          console.log(decodeText(Uint8Array.of(0xa4, 0xa2), { charset }))
        } catch ({ message }) {
          console.log(/import '.*'/.exec(message)?.[0] ?? message)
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

const NEEDS_DOS = "import 'web-encoding-polyfill/charsets/dos'"
const NEEDS_EUC_JP = "import 'web-encoding-polyfill/encodings/euc-jp'"

for (const [name, load] of Object.entries(COPIES)) {
  const others = Object.values(COPIES).filter((other) => other !== load)
  const loadOthers = `const others = [${others.map((other) => other('charsets-lite'))}]`
  const loadTables = `${load('charsets/dos')}\n${load('encodings/euc-jp')}`
  const printOthers =
    "for (const copy of others) printRead(copy, 'cp850'), printRead(copy, 'euc-jp')"
  const fromEach = (...lines) => others.flatMap(() => lines)

  test(`charsets imported through ${name} reach the copies of charsets-lite already in use`, () => {
    const lines = run(`${loadOthers}\n${printOthers}\n${loadTables}\n${printOthers}`)
    assert.deepEqual(lines, [...fromEach(NEEDS_DOS, NEEDS_EUC_JP), ...fromEach('ñó', 'あ')])
  })

  test(`charsets imported through ${name} reach later copies, but not TextDecoder`, () => {
    const lines = run(`
      ${load('polyfill-lite')}
      ${loadTables}
      ${loadOthers}
      ${printOthers}
      printDecoded(globalThis, 'cp850')`)
    assert.match(lines.pop(), /"cp850" encoding is not supported/)
    assert.deepEqual(lines, fromEach('ñó', 'あ'))
  })

  test(`with the global object frozen, ${name} keeps its charsets to itself`, () => {
    const lines = run(`
      Object.freeze(globalThis)
      ${loadTables}
      for (const charset of ['cp850', 'euc-jp']) printRead(${load('charsets-lite')}, charset)
      ${loadOthers}
      ${printOthers}`)
    assert.deepEqual(lines, ['ñó', 'あ', ...fromEach(NEEDS_DOS, NEEDS_EUC_JP)])
  })
}

test("every option works with another copy's family, and a family imported twice is listed once", () => {
  const lines = run(`
    const lite = await import('web-encoding-polyfill/charsets-lite')
    require('library')('charsets/dos')
    const long = 'aü'.repeat(50000)
    console.log(lite.decodeText(lite.encodeText(long, 850), { charset: 850 }) === long)
    const bad = Uint8Array.of(0x61, 0xd5)
    console.log(lite.decodeText(bad, { charset: 857, malformed: ({ offset }) => '@' + offset }))
    try { lite.decodeText(bad, { charset: 857, fatal: true }) } catch ({ name, offset }) { console.log(name, offset) }
    try { lite.encodeText('a€', 850) } catch ({ name, index }) { console.log(name, index) }
    const field = new Uint8Array(4)
    lite.createCharsetEncoder(850, { unmappable: 'closest' }).encodeInto('ü€a', field)
    console.log(lite.decodeText(field, { charset: 850 }))
    await import('web-encoding-polyfill/charsets/dos')
    console.log(lite.listCharsets().filter(({ name }) => name === 'ibm850').length)`)
  assert.deepEqual(lines, ['true', 'a@1', 'TypeError 1', 'TypeError 1', 'üEUR', '1'])
})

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
