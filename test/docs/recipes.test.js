// Takes each function out of docs/recipes.md, and gives it the input that real use would.
import assert from 'node:assert/strict'
import { createHmac } from 'node:crypto'
import { join } from 'node:path'
import { test } from 'node:test'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { parse } from 'csv-parse/sync'
import iconv from 'iconv-lite'
import { engines } from '../../scripts/lib/engines.js'
import { bundleForHermes } from '../../scripts/lib/hermes.js'
import { blocksOf, createReadersProject, read } from './pages.js'

const project = createReadersProject()

/** The recipe that defines `name`, without its example. */
const sourceOf = (name) =>
  blocksOf(read('docs/recipes.md'), 'js')
    .find((code) => code.includes(`function ${name}(`))
    .split('// For example:')[0]

function importRecipe(name) {
  project.write({ [`${name}.mjs`]: sourceOf(name) })
  return import(pathToFileURL(join(project.folder, `${name}.mjs`)))
}

const { streamText } = await importRecipe('streamText')
const { readCsv } = await importRecipe('readCsv')
const { toExcelCsv } = await importRecipe('toExcelCsv')
const { toReceipt } = await importRecipe('toReceipt')
const { textResponse } = await importRecipe('textResponse')
const { importSecret, signToken, verifyToken } = await importRecipe('signToken')

const HERMES_VERSIONS = ['hermes', 'hermesV1', 'hermes260318099']

const STREAMED = 'Zoë, 東京 👋'

/** Streams `bytes` in chunks of each size. Hermes runs this too, so it uses nothing around it. */
async function streamAtEverySize(stream, bytes) {
  const texts = []
  for (let size = 1; size <= bytes.length; size++) {
    let at = 0
    const body = new ReadableStream({
      pull(controller) {
        if (at >= bytes.length) controller.close()
        else controller.enqueue(Uint8Array.from(bytes.slice(at, (at += size))))
      },
    })
    const pieces = []
    await stream({ ok: true, body }, (text) => pieces.push(text))
    texts.push(pieces.join(''))
  }
  return texts
}

// The response breaks off inside a last character.
const streamedBytes = [...Buffer.from(STREAMED), 0xe6, 0x9d]
const streamedTexts = streamedBytes.map(() => `${STREAMED}\ufffd`)

test('streamText gives the same text wherever the chunks are cut', async () => {
  assert.deepEqual(await streamAtEverySize(streamText, streamedBytes), streamedTexts)
})

for (const name of HERMES_VERSIONS) {
  const { path, absence } = engines[name]
  test(`streamText does so on ${name}${absence ? `: ${absence}` : ''}`, { skip: absence }, () => {
    // These streams stand in for those of the `fetch` that an app would use.
    const app = `${sourceOf('streamText')}
      import { ReadableStream } from 'web-streams-polyfill'
      ${streamAtEverySize}
      streamAtEverySize(streamText, [${streamedBytes}]).then(
        (texts) => print(encodeURIComponent(JSON.stringify(texts))),
        (error) => print(JSON.stringify(error.stack)),
      )`
    project.write({ 'app.js': bundleForHermes(app) })
    const printed = project.run(path, '-w', 'app.js')
    assert.deepEqual(JSON.parse(decodeURIComponent(printed)), streamedTexts)
  })
}

test('streamText takes a response without a body, and refuses a failed one', async () => {
  const pieces = []
  await streamText({ ok: true, text: async () => STREAMED }, (text) => pieces.push(text))
  assert.deepEqual(pieces, [STREAMED])
  await assert.rejects(streamText(new Response('', { status: 503 }), assert.fail), /503/)
})

test('streamText passes errors on, and stops the download', async () => {
  let isCancelled = false
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(Uint8Array.of(0x61)),
    cancel: () => void (isCancelled = true),
  })
  await assert.rejects(streamText(new Response(endless), JSON.parse), SyntaxError)
  assert.ok(isCancelled)
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) })
  await assert.rejects(streamText(new Response(broken), assert.fail), /reset/)
})

const UPLOADS = [
  ['utf-8', ',', 'Zoë Müller 👋'],
  ['utf-16', '\t', 'Zoë Müller 👋'],
  ['windows-1252', ';', 'François Müller, Besançon'],
  ['windows-1251', ';', 'Иван Петров, Нижний Новгород'],
  ['shift_jis', ',', '山田太郎、東京都のソフトウェア技術者'],
]

for (const [charset, delimiter, name] of UPLOADS) {
  test(`readCsv reads ${charset}, whatever is in its quoted cells`, async () => {
    const rows = [
      ['name;\tin,\nfull', 'note'],
      [name, 'a "b",\r\nc; <meta charset=koi8-r>'],
    ]
    const lines = rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`))
    const text = lines.map((cells) => `${cells.join(delimiter)}\r\n`).join('')
    assert.deepEqual((await readCsv(new Blob([iconv.encode(text, charset)]))).rows, rows)
  })
}

test('readCsv takes a chosen charset, a byte order mark and an empty file', async () => {
  const rowsOf = async (parts, charset) => (await readCsv(new Blob(parts), { charset })).rows
  assert.deepEqual(await rowsOf([Uint8Array.of(0x81)], 'cp850'), [['ü']])
  assert.deepEqual(await rowsOf(['\ufeff"id";n\n\n1;1,5']), [
    ['id', 'n'],
    ['1', '1,5'],
  ])
  assert.deepEqual(await rowsOf([]), [])
})

test('readCsv refuses a workbook, bad bytes and an unclosed quote', async () => {
  const startOfZip = Buffer.from('504b030414000600080000002100a45c9fe16e010000', 'hex')
  await assert.rejects(readCsv(new Blob([startOfZip])), /not text/)
  await assert.rejects(readCsv(new Blob(['\ufeffa', Uint8Array.of(0xff)])), { offset: 4 })
  await assert.rejects(readCsv(new Blob(['a,"b'])), { code: 'CSV_QUOTE_NOT_CLOSED' })
})

test('toExcelCsv keeps each cell whole', async () => {
  const row = ['a,b;c', '"', 'two\r\nlines', ' 東京 ', '', 'a=b']
  for (const separator of [',', ';']) {
    const text = await toExcelCsv([row, row], { separator }).text()
    assert.deepEqual(parse(text, { delimiter: separator }), [row, row])
  }
})

test('toExcelCsv turns formulas into text, and leaves numbers as numbers', async () => {
  const cellsOf = async (row, options) => parse(await toExcelCsv([row], options).text())[0]
  for (const formula of ['=A1', '+A1', '-A1', '@A1', '\t=A1', '\r\n =A1']) {
    assert.deepEqual(await cellsOf([formula]), [`'${formula}`])
  }
  const cells = await cellsOf([-1.5, -2n, 0, null, undefined], { decimalMark: ',' })
  assert.deepEqual(cells, ['-1,5', '-2', '0', '', ''])
})

const RECEIPTS = [
  ['cp437', 0, 'Menü ½'],
  ['cp850', 2, 'São Ø'],
  ['cp1252', 16, 'Œuf €'],
  ['cp866', 17, 'Итого'],
  ['cp852', 18, 'Łódź'],
  ['cp858', 19, 'Café €'],
]

const everyCharacter = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit))

for (const [charset, page, line] of RECEIPTS) {
  test(`toReceipt selects ${charset}, and no text becomes a command in it`, () => {
    const text = iconv.encode(`${line}\n`, charset)
    assert.deepEqual(
      toReceipt([line], charset),
      Uint8Array.of(0x1b, 0x40, 0x1c, 0x2e, 0x1b, 0x74, page, ...text, 0x1d, 0x56, 66, 0),
    )
    const printed = toReceipt([everyCharacter.join('')], charset).slice(7, -4)
    assert.deepEqual([...printed.filter((byte) => byte < 0x20 || byte === 0x7f)], [0x0a])
  })
}

const ORDER = ['Café “Zoë”', ['Crème brûlée à emporter', '12€'], ['Thé\x1b', '3€']]
const PRINTED_ORDER = 'Café "Zoë"\nCrème brûl 12EUR\nThé         3EUR\n'

test('toReceipt fits each item and its price to the paper, whatever the look-alikes add', () => {
  const printed = toReceipt(ORDER, 'cp850', 16).slice(7, -4)
  assert.equal(iconv.decode(printed, 'cp850'), PRINTED_ORDER)
  assert.throws(() => toReceipt([['a', '12€']], 'cp850', 5), /wider than the paper/)
})

for (const name of HERMES_VERSIONS) {
  const { path, absence } = engines[name]
  test(`toReceipt runs on ${name}${absence ? `: ${absence}` : ''}`, { skip: absence }, () => {
    const app = `${sourceOf('toReceipt')}
      print(toReceipt(${JSON.stringify(ORDER)}, 'cp850', 16).slice(7, -4).join())`
    project.write({ 'app.js': bundleForHermes(app) })
    assert.equal(project.run(path, '-w', 'app.js'), iconv.encode(PRINTED_ORDER, 'cp850').join())
  })
}

test('toReceipt refuses a code page that it cannot select', () => {
  assert.throws(() => toReceipt(['a'], 'utf-8'), RangeError)
})

test('textResponse waits for the client, and stops when it leaves', async () => {
  let writes = 0
  let hasEnded = false
  const response = textResponse(async (write) => {
    try {
      for (; writes < 1000; writes++) await write('a')
    } finally {
      hasEnded = true
    }
  })
  const reader = response.body.getReader()
  await reader.read()
  await nextTurn()
  assert.ok(!hasEnded)
  await reader.cancel()
  await nextTurn()
  assert.ok(hasEnded && writes < 5, `${writes} writes`)
})

test('textResponse breaks the response when its producer fails', async () => {
  const failLate = async (write) => {
    await write('half')
    JSON.parse('{')
  }
  await assert.rejects(textResponse(failLate).text(), SyntaxError)
  await assert.rejects(textResponse(() => JSON.parse('{')).text(), SyntaxError)
})

const secret = new Uint8Array(32).fill(7)
const key = await importSecret(secret)
const token = await signToken({ name: STREAMED }, key)
const [header, payload, signature] = token.split('.')

test("a token is what Node's own HMAC and base64url make of it", async () => {
  const hmac = createHmac('sha256', secret).update(`${header}.${payload}`)
  assert.equal(signature, hmac.digest('base64url'))
  assert.deepEqual(JSON.parse(Buffer.from(header, 'base64url')), { alg: 'HS256', typ: 'JWT' })
  const claims = await verifyToken(token, key)
  assert.deepEqual(claims, JSON.parse(Buffer.from(payload, 'base64url')))
  assert.equal(claims.name, STREAMED)
})

test('a token that is changed or cut at any place is refused', async () => {
  for (let at = 0; at < token.length; at++) {
    // The next letter differs from a last one only in bits that a lax reader would ignore.
    const next = String.fromCharCode(token.charCodeAt(at) + 1)
    assert.equal(await verifyToken(token.slice(0, at) + next + token.slice(at + 1), key), null)
    assert.equal(await verifyToken(token.slice(0, at), key), null)
  }
})

test("a malformed, unsigned or expired token is refused, as is another key's", async () => {
  const refused = [
    ...[undefined, null, 1, '..', `${header}.\ud800.${signature}`],
    ...['=', '\n', '.', '.a'].map((end) => token + end),
    `${Buffer.from('{"alg":"none"}').toString('base64url')}.${payload}.`,
    await signToken({}, key, -1),
    await signToken({}, await importSecret(new Uint8Array(32))),
  ]
  for (const text of refused) assert.equal(await verifyToken(text, key), null, String(text))
  await assert.rejects(importSecret(new Uint8Array(31)), RangeError)
})
