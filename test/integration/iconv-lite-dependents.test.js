// Real dependents of iconv-lite, installed by npm with our entry in its place.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { after, before, describe, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import * as snippets from './snippets.js'
import { createDependentsApp } from './support/dependents.js'
import { NO_MARIADB, startMariaDB } from './support/mariadb.js'

const app = createDependentsApp()
const { require } = app
const read = (name) => readFileSync(join(app.folder, name), 'utf8')
const hex = (digits) => Buffer.from(digits, 'hex')
const byteByByte = (bytes) => Readable.from(Array.from(bytes, (byte) => Buffer.of(byte)))

// A charset, a text, and its bytes as GNU iconv writes them.
const TEXTS = [
  ['Shift_JIS', '日本語', hex('93fa967b8cea')],
  ['GB18030', '中文😀', hex('d6d0cec49439fc36')],
  ['EUC-KR', '한글', hex('c7d1b1db')],
  ['windows-1251', 'Привет', hex('cff0e8e2e5f2')],
  ['IBM850', 'Menü', hex('4d656e81')],
  ['UTF-16BE', 'é😀', hex('00e9d83dde00')],
]

/** Serves `handler` on loopback for the tests of one suite. Returns a function from path to URL. */
function serve(handler) {
  const server = createServer(handler)
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'))
  after(() => server.close().closeAllConnections())
  return (path) => `http://127.0.0.1:${server.address().port}${path}`
}

describe('the swap', () => {
  test('is the one in the manual', () => {
    const { dependencies, overrides } = JSON.parse(read('package.json'))
    assert.deepEqual(JSON.parse(snippets.iconvLiteOverride), {
      dependencies: { 'iconv-lite': dependencies['iconv-lite'] },
      overrides,
    })
    assert.deepEqual(
      JSON.parse(read('iconv-lite/package.json')),
      JSON.parse(snippets.iconvLiteManifest),
    )
    assert.equal(read('iconv-lite/index.js'), snippets.iconvLiteIndex)
  })

  test('leaves no copy of the real package', () => {
    const { packages } = JSON.parse(read('node_modules/.package-lock.json'))
    const copies = Object.keys(packages).filter((path) => path.endsWith('node_modules/iconv-lite'))
    assert.deepEqual(copies, ['node_modules/iconv-lite'])
    assert.equal(require('iconv-lite'), require('web-encoding-polyfill/iconv-lite'))
  })

  test('serves import as well, by default and by name', () => {
    app.write({
      'imports.mjs': `
        import iconv, { decode } from 'iconv-lite'
        console.log(decode(iconv.encode('é', 'cp850'), 'cp850'))`,
    })
    assert.equal(app.run(process.execPath, 'imports.mjs'), 'é')
  })
})

describe('express, body-parser and raw-body', () => {
  const express = require('express')
  const echo = (request, response) => response.json(request.body)
  const urlOf = serve(
    express()
      .set('env', 'test')
      .post('/text', express.text(), echo)
      .post('/verified', express.text({ verify() {} }), echo)
      .post('/json', express.json(), echo),
  )
  const post = (path, type, body) =>
    fetch(urlOf(path), { method: 'POST', headers: { 'Content-Type': type }, body })

  for (const path of ['/text', '/verified']) {
    test(`${path} reads a body in a legacy charset`, async () => {
      for (const [charset, text, bytes] of TEXTS) {
        const response = await post(path, `text/plain; charset=${charset}`, bytes)
        assert.equal(await response.json(), text)
      }
    })

    test(`${path} answers 415 to an unknown charset`, async () => {
      assert.equal((await post(path, 'text/plain; charset=klingon', 'a')).status, 415)
    })
  }

  test('JSON is read after a byte order mark, in UTF-8 and UTF-16', async () => {
    for (const [charset, encoding] of [
      ['utf-8', 'utf8'],
      ['utf-16', 'utf16le'],
    ]) {
      const body = Buffer.from('\ufeff{"name":"Zoë"}', encoding)
      const response = await post('/json', `application/json; charset=${charset}`, body)
      assert.deepEqual(await response.json(), { name: 'Zoë' })
    }
  })

  test('raw-body joins split characters, and knows the error for an unknown charset', async () => {
    const rawBody = require('raw-body')
    for (const [encoding, text, bytes] of TEXTS) {
      assert.equal(await rawBody(byteByByte(bytes), { encoding }), text)
    }
    await assert.rejects(rawBody(byteByByte([0x61]), { encoding: 'klingon' }), {
      status: 415,
      type: 'encoding.unsupported',
    })
  })
})

describe('mailparser and libmime', () => {
  const wordOf = (charset, bytes) => `=?${charset}?B?${bytes.toString('base64')}?=`

  test('the subject and body of a mail are read, however it is split', async () => {
    for (const [charset, text, bytes] of TEXTS) {
      const head = `Subject: ${wordOf(charset, bytes)}\r\nContent-Type: text/plain; charset=${charset}`
      const body = `Content-Transfer-Encoding: base64\r\n\r\n${bytes.toString('base64')}`
      const source = Buffer.from(`${head}\r\n${body}`)
      for (const input of [source, byteByByte(source)]) {
        const mail = await require('mailparser').simpleParser(input)
        assert.deepEqual([mail.subject, mail.text], [text, text], charset)
      }
    }
  })

  test('libmime knows UTF-7 by its codec under any name, and refuses it', () => {
    for (const name of ['utf-7', 'UTF7', 'unicode-1-1-utf-7']) {
      assert.equal(require('iconv-lite').decode(Buffer.from('+AOk-'), name), 'é')
      assert.equal(require('libmime').decodeWords(wordOf(name, Buffer.from('+AOk-'))), '+AOk-')
    }
  })
})

describe('needle', () => {
  const urlOf = serve(async (request, response) => {
    const [charset, , bytes] = TEXTS[request.url.slice(1)]
    response.setHeader('Content-Type', `text/plain; charset=${charset}`)
    response.write(bytes.subarray(0, 3))
    await sleep(20)
    response.end(bytes.subarray(3))
  })

  test('reads a response that is cut inside a character', async () => {
    const options = { use_proxy_from_env_var: false }
    for (const [index, [, text]] of TEXTS.entries()) {
      assert.equal((await require('needle')('get', urlOf(`/${index}`), options)).body, text)
    }
  })
})

test('encoding converts to, from and between legacy charsets', () => {
  const { convert } = require('encoding')
  for (const [charset, text, bytes] of TEXTS) {
    assert.deepEqual(convert(text, charset), bytes)
    assert.equal(String(convert(bytes, 'UTF-8', charset)), text)
  }
  assert.deepEqual(convert(hex('93fa967b'), 'EUC-JP', 'Shift_JIS'), hex('c6fccbdc'))
})

if (NO_MARIADB) console.warn(`SKIPPED: mysql2 with a real server: ${NO_MARIADB}`)

describe('mysql2 with MariaDB', { skip: NO_MARIADB }, () => {
  let server
  before(async () => void (server = await startMariaDB()))
  after(() => server?.stop())

  async function connected(charset, use) {
    const settings = { host: '127.0.0.1', port: server.port, charset }
    const connection = await require('mysql2/promise').createConnection(settings)
    try {
      await use(connection)
    } finally {
      await connection.end()
    }
  }

  // mysql2 takes utf8mb3 for CESU-8.
  const COLLATIONS = {
    UTF8_GENERAL_CI: 'Zoë 日本',
    SJIS_JAPANESE_CI: '日本語ｱ',
    CP932_JAPANESE_CI: '①日本',
    UJIS_JAPANESE_CI: '日本丂ｱ',
    GBK_CHINESE_CI: '中文镕',
    BIG5_CHINESE_CI: '中文',
    EUCKR_KOREAN_CI: '한글',
    CP1251_GENERAL_CI: 'Привет',
    KOI8R_GENERAL_CI: 'Привет',
    LATIN2_GENERAL_CI: 'Łódź',
    CP850_GENERAL_CI: 'Menü',
    TIS620_THAI_CI: 'ไทย',
    MACROMAN_GENERAL_CI: 'Zoë',
  }

  for (const [collation, text] of Object.entries(COLLATIONS)) {
    test(`${collation}: the server reads what was sent, and its rows are read back`, () =>
      connected(collation, async (connection) => {
        // The server's own conversion is the judge. One decoder reads all the values, in turn.
        const query =
          'SELECT ? AS sent, HEX(CONVERT(? USING utf8mb4)) AS seen, REPEAT(?, 50000) AS many'
        const seen = Buffer.from(text).toString('hex').toUpperCase()
        for (const method of ['query', 'execute']) {
          const [[row]] = await connection[method](query, [text, text, text])
          assert.deepEqual([row.sent, row.seen], [text, seen])
          assert.ok(row.many === text.repeat(50_000), 'the long value differs')
        }
      }))
  }

  test('a row of over 16 MiB, which the protocol splits, is read whole', () =>
    connected('SJIS_JAPANESE_CI', async (connection) => {
      const [[row]] = await connection.query(
        "SELECT REPEAT('日本a', 3400000) AS many, '語' AS next",
      )
      assert.ok(row.many === '日本a'.repeat(3_400_000), 'the long value differs')
      assert.equal(row.next, '語')
    }))
})
