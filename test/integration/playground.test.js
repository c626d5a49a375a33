import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { after, afterEach, before, beforeEach, describe, test } from 'node:test'
import iconv from 'iconv-lite'
import sirv from 'sirv'
import { engines } from '../../scripts/lib/engines.js'
import { root } from '../../scripts/lib/project.js'
import { servePlayground } from '../../scripts/playground/server.js'
import { referenceDecode } from '../reference/reference.js'
import { ascii, concat, hex } from '../support/bytes.js'
import { decodableIds } from '../support/indexes.js'
import { createApp } from './support/app.js'
import { startDriver } from './support/playground.js'

const { absence } = engines.chromium
if (absence) console.warn(`SKIPPED: the playground's tests: ${absence}`)

const SLOW = { timeout: 300_000 }
const it = (name, body) => test(name, SLOW, body)

const encoded = (text, encoding = 'utf-8') => new Uint8Array(iconv.encode(text, encoding))
const RUSSIAN = 'Утром пошёл снег, и весь город стал белым и тихим.'

async function listen(handler) {
  const server = createServer(handler).unref()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

describe('the playground', { skip: absence }, () => {
  let server, url, driver, page
  before(async () => {
    ;({ server, url } = await servePlayground())
    driver = await startDriver()
    page = driver.page
  }, SLOW)
  after(async () => {
    await driver.close()
    server.close()
  })
  beforeEach(() => driver.visit(url), SLOW)
  afterEach(() => page.emulateMediaFeatures([]))

  const verdict = () => driver.texts('#encoding, #verdict')
  const focusedId = () => page.evaluate(() => document.activeElement.id)

  async function paste(text) {
    await page.$eval('#paste', (field, value) => (field.value = value), text)
    await page.click('#paste-form button')
    await driver.ready()
  }

  async function askToSave(encoding) {
    await page.select('#save-as', encoding)
    await page.click('#save')
    await page.waitForSelector('#save-note:not(:empty)')
  }

  async function compare() {
    await page.click('#compare')
    await page.waitForSelector('#comparison-summary:not(:empty)')
  }

  it('names the encoding, and says why', async () => {
    const png = concat(
      hex('89 50 4E 47 0D 0A 1A 0A'),
      new Uint8Array(200).map((_, at) => (at * at) % 23),
    )
    for (const [bytes, expected, reason] of [
      [encoded('\ufeffhé', 'utf-16be'), ['UTF-16BE', 'Byte order mark'], /FE FF/],
      [encoded('\ufeffhé', 'utf-32le'), ['UTF-32LE', 'Byte order mark'], /FF FE 00 00/],
      [ascii('<meta charset="cp850">'), ['IBM850', 'Declared'], /names its own encoding/],
      [ascii('<meta charset="sjis">'), ['Shift_JIS', 'Declared'], /names its own encoding/],
      [encoded(RUSSIAN, 'cp866'), ['IBM866', 'Confident'], /guess from the content/],
      [hex('61 E8'), ['windows-1252', 'Not sure'], /evidence is thin/],
      [ascii('plain'), ['UTF-8', 'Plain ASCII'], /Every byte is ASCII/],
      [png, ['Not text', 'Binary data'], /control codes/],
      [hex(''), ['Empty', 'No bytes'], /nothing to read/],
    ]) {
      await driver.choose(bytes)
      assert.deepEqual(await verdict(), expected)
      assert.match(await driver.text('#reason'), reason)
    }
    driver.assertNoProblems()
  })

  it('has samples that show what their labels promise', async () => {
    const shown = []
    for (const button of await page.$$('#samples button')) {
      await button.click()
      await driver.ready()
      shown.push((await verdict()).join(': '))
    }
    assert.match(shown.pop(), /Not sure$/)
    assert.deepEqual(shown, [
      'UTF-8: Not sure',
      'Shift_JIS: Confident',
      'KOI8-R: Confident',
      'ISO-8859-2: Declared',
      'UTF-16LE: Byte order mark',
    ])
  })

  it('opens a dropped file', async () => {
    const session = await page.createCDPSession()
    const files = [driver.writeFile('dropped.txt', encoded(RUSSIAN, 'cp1251'))]
    const data = { items: [], files, dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 700, y: 300, data })
    }
    await page.waitForFunction(
      () => document.querySelector('#file-name').textContent === 'dropped.txt',
    )
    await driver.ready()
    assert.equal(await driver.text('#text'), RUSSIAN)
  })

  it('reads bytes as people paste them', async () => {
    for (const text of [
      '63 61 66 C3 A9\n',
      '63:61:66:c3:a9',
      '0x636166c3a9',
      '{ 0x63, 0x61, 0x66, 0xC3, 0xA9 };',
      '<Buffer 63 61 66 c3 a9>',
      'Y2Fm\nw6k=',
      'data:text/plain;base64,Y2Fmw6k',
      'caf%C3%a9\n',
      'caf\\xc3\\xA9',
      "b'caf\\xc3\\xa9'",
      '"caf\\303\\251"',
    ]) {
      await driver.choose(ascii('other'))
      await paste(text)
      assert.equal(await driver.text('#text'), 'café', text)
    }
    await page.select('#paste-format', 'base64')
    await paste('5a6a')
    assert.equal(await driver.text('#text'), '定')
  })

  it('says where pasted text is malformed', async () => {
    for (const [text, message] of [
      ['63 61 6', /as hex.*position 7/],
      ['caf%E', /two hex digits, at position 3/],
      ["b'a\\xZ'", /backslash.*position 3/],
      ['Y2F*', /as base64.*position 3/],
      [' ', /Paste some bytes/],
    ]) {
      await paste(text)
      assert.match(await driver.text('#paste[aria-invalid=true] ~ #paste-note'), message)
    }
  })

  it('marks bad sequences with their bytes and offsets, but not a true U+FFFD', async () => {
    for (const [encoding, bytes, text] of [
      ['utf-8', 'EF BB BF 61 EF BF BD E2 82 62 F0 9F', 'a\ufffdE2 82 at 7bF0 9F at 10'],
      ['utf-16le', 'FD FF 00 D8 61 00 62', '\ufffd00 D8 at 2a62 at 6'],
      ['utf-32be', '00 00 FF FD 00 11 00 00 00 00', '\ufffd00 11 00 00 at 400 00 at 8'],
      ['utf-32le', '61 00 00 00 00 D8 00 00 FD FF 00 00', 'a00 D8 00 00 at 4\ufffd'],
      ['gbk', '84 31 A4 37 81 30 20', '\ufffd81 at 40 '],
      ['ibm857', 'EF BB BF D5 61 E7', '´╗┐D5 at 3aE7 at 5'],
    ]) {
      await driver.choose(hex(bytes))
      await driver.readAs(encoding)
      assert.equal(await driver.text('#text'), text)
      const marks = await driver.texts('#text mark')
      const rows = await driver.rows('#errors')
      assert.deepEqual(
        rows.map(([offset, bad]) => `${bad} at ${offset}`),
        marks,
      )
      assert.equal(parseInt(await driver.text('#error-count')), text.match(/ at /g).length)
    }
  })

  it('tells an error from a true U+FFFD across the edge of a chunk', async () => {
    const padding = (length) => new Uint8Array(length).fill(0x61)
    await driver.choose(
      concat(padding(2 ** 18 - 1), hex('EF BF BD'), padding(2 ** 18 - 3), hex('E2 82 21')),
    )
    await driver.readAs('utf-8')
    assert.deepEqual(
      (await driver.rows('#errors')).map((row) => row.slice(0, 2)),
      [['524,287', 'E2 82']],
    )
  })

  it('counts every error, and bounds how many it shows', async () => {
    await driver.choose(new Uint8Array(50_000).fill(0x80))
    await driver.readAs('utf-8')
    assert.match(await driver.text('#error-count'), /^50,000 bad sequences.*first 100/)
    assert.equal((await driver.texts('#text mark')).length, 400)
    assert.ok(await page.$('#preview-note:not([hidden])'))
  })

  it('offers other readings, even against a declaration, and switches with a click', async () => {
    await driver.choose(encoded(`<meta charset="latin1">\n${RUSSIAN}`, 'koi8-r'))
    assert.deepEqual((await driver.texts('#readings b')).slice(0, 2), ['windows-1252', 'KOI8-R'])
    assert.equal(await driver.text('#readings [value=koi8-r] bdi'), RUSSIAN)
    await page.click('#readings [value=koi8-r]')
    await driver.ready()
    assert.ok((await driver.text('#text')).endsWith(RUSSIAN))
    assert.deepEqual(await driver.texts('#readings [aria-pressed=true] b'), ['KOI8-R'])

    await driver.download(() => askToSave('utf-8'))
    assert.match(await driver.text('#save-note'), /still declares windows-1252/)
  })

  it('saves the text in another encoding', async () => {
    await driver.choose(encoded(RUSSIAN, 'cp1251'), 'snow.txt')
    for (const [encoding, bom] of [
      ['utf-8', ''],
      ['utf-32be', '\ufeff'],
      ['ibm855', ''],
      ['shift_jis', ''],
    ]) {
      assert.deepEqual(await driver.download(() => askToSave(encoding)), {
        name: `snow.${encoding}.txt`,
        bytes: encoded(bom + RUSSIAN, encoding),
      })
      assert.match(await driver.text('#save-note'), /Nothing was lost/)
    }
  })

  it('can read and save in every encoding that it lists', async () => {
    await driver.choose(ascii('abc'))
    const valuesOf = (id) => page.$$eval(`${id} option`, (all) => all.map(({ value }) => value))
    const readable = await valuesOf('#read-as')
    assert.deepEqual(
      decodableIds.filter((id) => !readable.includes(id)),
      [],
    )
    const texts = await page.evaluate(
      async (encodings) => {
        const { save } = await import(new URL('file/save.js', location).href)
        const texts = []
        for (const to of encodings) {
          const updates = save(Uint8Array.of(0x61), { from: 'utf-8', to, unmappable: 'closest' })
          const { saved } = (await Array.fromAsync(updates)).at(-1)
          const back = save(new Uint8Array(await saved.arrayBuffer()), { from: to, to: 'utf-8' })
          texts.push(await (await Array.fromAsync(back)).at(-1).saved.text())
        }
        return texts
      },
      await valuesOf('#save-as'),
    )
    assert.equal(texts.join(''), 'a'.repeat(readable.length + 2))
  })

  it('lists what saving would change, and saves only when told again', async () => {
    await driver.choose(concat(encoded('\ufeffźź¥'), hex('FF')))
    for (const [policy, z, bad] of [
      ['closest', 'z', '?'],
      ['html', '&#378;', '&#65533;'],
      ['replace', '?', '?'],
    ]) {
      await page.select('#save-as', 'shift_jis')
      await page.select('#save-policy', policy)
      await askToSave('shift_jis')
      assert.match(
        await driver.text('#save-note'),
        /^Not saved yet.*3 characters and 1 bad sequence/,
      )
      assert.deepEqual(await driver.rows('#losses'), [
        ['A bad sequence', bad, '1'],
        ['ź U+017A', z, '2'],
        ['¥ U+00A5', '\\', '1'],
      ])
      const { bytes } = await driver.download(() => page.click('#save-anyway'))
      assert.deepEqual(bytes, ascii(`${z}${z}\\${bad}`))
      assert.match(await driver.text('#save-note'), /Replaced 3 characters and 1 bad sequence/)
    }
    await askToSave('utf-8')
    assert.match(await driver.text('#save-note'), /^Not saved yet: in UTF-8, 1 bad sequence/)
  })

  it('keeps a file’s text and name as text, with controls in sight', async () => {
    const markup = '<img src=x onerror=alert(1)>'
    await driver.choose(
      concat(encoded(`\ufeff${markup}\u202e\x1b\r\n${markup}`), hex('FF')),
      `${markup}\u202e.txt`,
    )
    assert.equal(await driver.text('#file-name bdi'), `${markup}U+202E.txt`)
    assert.ok((await driver.text('#text')).startsWith(`${markup}U+202EU+001B\r\n${markup}`))
    await askToSave('us-ascii')
    assert.doesNotMatch(await driver.text('main'), /[\u202e\x1b]/)
    const { name } = await driver.download(() => page.click('#save-anyway'))
    assert.doesNotMatch(name + (await driver.text('main')), /\u202e/)
    assert.equal(await page.$('main img'), null)
    driver.assertNoProblems()
    await assert.rejects(
      page.$eval('#text', (node) => (node.innerHTML = '<b>')),
      /TrustedHTML/,
    )
  })

  it('compares the browser’s decoder with ours, and what it shows is true', async (t) => {
    await compare()
    t.diagnostic(await driver.text('#comparison-summary'))
    const agreeing = (await driver.texts('#agreeing li')).map((name) => name.toLowerCase())
    const differing = await page.$$eval('#differing li', (cards) =>
      cards.map((card) => Array.from(card.querySelectorAll('h3, dd'), (node) => node.textContent)),
    )
    assert.deepEqual(
      [...agreeing, ...differing.map(([name]) => name.toLowerCase())].sort(),
      [...decodableIds].sort(),
    )

    const codePoints = (text) =>
      text.match(/U\+[\dA-F]+/g)?.map((one) => parseInt(one.slice(2), 16)) ?? []
    for (const [name, input, browser, ours] of differing) {
      const bytes = hex(/^[\dA-F ]+/.exec(input)[0])
      assert.notEqual(browser, ours)
      if (/fatal|streamed/.test(input)) continue
      assert.equal(
        String.fromCodePoint(...codePoints(ours)),
        referenceDecode(name.toLowerCase(), bytes).text,
      )
      const builtIn = await page.evaluate(
        (name, bytes) =>
          Array.from(new TextDecoder(name).decode(new Uint8Array(bytes)), (one) =>
            one.codePointAt(0),
          ),
        name,
        [...bytes],
      )
      assert.deepEqual(codePoints(browser), builtIn)
    }
  })

  it('does not compare the browser’s decoder with itself', async () => {
    // This decoder looks built in and passes the package's probes, so the package would use it if
    // it could. It counts its calls, and is wrong on one input in UTF-8.
    const sabotage = `
      const { decode } = TextDecoder.prototype
      globalThis.calls = 0
      TextDecoder.prototype.decode = new Proxy(decode, {
        apply(target, decoder, args) {
          calls++
          const text = Reflect.apply(target, decoder, args)
          return decoder.encoding === 'utf-8' && text === 'A' ? '!' : text
        },
      })`
    const files = sirv(root, { dev: true })
    const origin = await listen((request, response) => {
      const path = join(root, 'docs/playground/comparison/browser-decoder.js')
      if (!request.url.endsWith('/browser-decoder.js')) return files(request, response)
      response.writeHead(200, { 'Content-Type': 'text/javascript' })
      response.end(`${sabotage}\n${readFileSync(path)}`)
    })
    await driver.visit(`${origin}/docs/playground/`)
    const created = new Promise((resolve) => page.once('workercreated', resolve))
    await page.click('#compare')
    await page.waitForSelector('#differing li')

    const worker = await created
    const callsByUs = await worker.evaluate(async (library) => {
      const { TextDecoder } = await import(library)
      const before = globalThis.calls
      for (const id of ['utf-8', 'utf-16le', 'koi8-r']) {
        new TextDecoder(id).decode(new Uint8Array(9000).fill(0xc0))
      }
      return globalThis.calls - before
    }, `${origin}/docs/playground/shared/library.js`)
    assert.equal(callsByUs, 0)

    const card = await page.waitForSelector('#differing li::-p-text(UTF-8)')
    const shown = await card.evaluate((node) =>
      Array.from(node.closest('li').querySelectorAll('dd'), (one) => one.textContent.trim()),
    )
    assert.deepEqual(shown, ['41', 'U+0021 !', 'U+0041 A'])
  })

  describe('with 100 MB', () => {
    const line = `${RUSSIAN}\n`
    const lineCount = Math.ceil(100e6 / encoded(line).length)
    const repeated = (bytes) => Buffer.alloc(bytes.length * lineCount, bytes)
    let path
    before(() => {
      path = driver.writeFile('large.txt', Buffer.concat([repeated(encoded(line)), hex('FF 0A')]))
    })

    /** Notes, at each frame that is drawn, any progress that is part of the way. */
    const watchFrames = () =>
      page.evaluate(() => {
        window.seen = {}
        requestAnimationFrame(function note() {
          for (const box of document.querySelectorAll('.progress:not([hidden])')) {
            const { value } = box.querySelector('progress')
            const step = box.textContent.trim().split(',')[0]
            const hasPreview = document.querySelector('#text').checkVisibility()
            if (value > 0 && value < 100) {
              ;(window.seen[step] ??= { values: [], hasPreview }).values.push(value)
            }
          }
          requestAnimationFrame(note)
        })
      })

    it('draws progress and a preview while it reads and saves', async () => {
      await watchFrames()
      await driver.choosePath(path)
      await driver.ready()
      assert.ok((await driver.text('#text')).startsWith(line + line))
      assert.ok((await driver.text('#text')).length < 20_000)
      const offset = (encoded(line).length * lineCount).toLocaleString('en')
      assert.deepEqual(
        (await driver.rows('#errors')).map((row) => row.slice(0, 2)),
        [[offset, 'FF']],
      )

      await askToSave('windows-1251')
      const { bytes } = await driver.download(() => page.click('#save-anyway'))
      assert.ok(Buffer.concat([repeated(encoded(line, 'cp1251')), ascii('?\n')]).equals(bytes))

      const seen = await page.evaluate(() => window.seen)
      assert.ok(seen['Checking every byte'].hasPreview)
      for (const step of ['Checking every byte', 'Checking that the text fits', 'Writing']) {
        assert.ok(new Set(seen[step].values).size > 1, `${step}: the bar did not move`)
      }
    })

    it('drops the work on it when another file comes', async () => {
      const [worker] = page.workers()
      await worker.evaluate(() => {
        const post = self.postMessage.bind(self)
        self.reports = []
        self.postMessage = (message) => {
          const { errors, losses } = message.update
          if (errors?.count || losses) self.reports.push(losses ? 'losses' : 'errors')
          post(message)
        }
      })
      for (const step of [
        'Reading the file',
        'Checking every byte',
        'Checking that the text fits',
      ]) {
        await page.evaluate((step) => {
          window.interrupted = new Promise((resolve) => {
            const observer = new MutationObserver(() => {
              const boxes = [...document.querySelectorAll('.progress:not([hidden])')]
              if (!boxes.some((box) => box.textContent.includes(step))) return
              observer.disconnect()
              resolve(document.querySelector('#samples button:nth-child(2)').click())
            })
            observer.observe(document.body, { subtree: true, childList: true })
          })
        }, step)
        await driver.choosePath(path)
        if (step.includes('fits')) await driver.ready().then(() => page.click('#save'))
        await page.evaluate(() => window.interrupted)
        await driver.ready()
        assert.deepEqual(await driver.texts('#encoding, #error-count, #save-note'), [
          'Shift_JIS',
          'Every byte is valid Shift_JIS.',
          '',
        ])
        const { bytes } = await driver.download(() => askToSave('utf-8'))
        assert.deepEqual(bytes, encoded(await driver.text('#text')))
      }
      // Only the last round lets the check of the large file finish, and none lets its saving.
      assert.deepEqual(await worker.evaluate(() => self.reports), ['errors'])
    })
  })

  it('works from an installed folder on a plain server, and only ever gets its own files', async () => {
    const { folder } = createApp()
    const installed = '/node_modules/web-encoding-polyfill'
    const files = sirv(folder, { dev: true })
    const received = []
    const origin = await listen((request, response) => {
      received.push(`${request.method} ${request.url}`)
      files(request, response)
    })
    const requested = []
    const noteRequest = (request) => requested.push(request.url())
    page.on('request', noteRequest)
    await driver.visit(`${origin}${installed}/docs/playground/index.html`)
    const atLoad = received.splice(0)
    await driver.choose(encoded(RUSSIAN, 'koi8-r'))
    await driver.download(() => askToSave('utf-8'))
    page.off('request', noteRequest)
    driver.assertNoProblems()

    assert.ok(atLoad.some((request) => request.endsWith('/entries/charsets.js')))
    for (const request of atLoad) assert.match(request, /^GET [\w/.-]+\.(html|css|js|svg)$/)
    for (const address of requested) assert.equal(new URL(address).origin, origin)
    assert.deepEqual(
      received.filter((request) => !/^GET [\w/-]+\.svg$/.test(request)),
      [],
    )
  })

  it('has a policy that stops the page and its workers from connecting', async () => {
    let received = 0
    const origin = await listen((_, response) => response.end(String(++received)))
    const attempt = (address) =>
      fetch(address, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'refused',
      )
    assert.equal(page.workers().length, 1)
    for (const context of [page, ...page.workers()]) {
      for (const address of [origin, url]) {
        assert.equal(await context.evaluate(attempt, address), 'refused')
      }
    }
    assert.equal(received, 0)
  })

  it('works by keyboard alone', async () => {
    async function tabTo(selector) {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press('Tab')
        if (await page.$(`${selector}:focus-visible`)) return
      }
      assert.fail(`Tab does not reach ${selector}`)
    }
    await tabTo('#file')
    assert.equal(await page.$eval('.drop', (node) => getComputedStyle(node).outlineStyle), 'solid')
    const chooser = page.waitForFileChooser()
    // This round trip lets Chromium start to intercept the dialog before the key arrives.
    assert.equal(await focusedId(), 'file')
    await page.keyboard.press('Space')
    await (await chooser).cancel()
    await tabTo('#paste')
    await page.keyboard.type('63 61 66 c3 a9')
    await tabTo('#paste-form button')
    await page.keyboard.press('Enter')
    await driver.ready()
    await tabTo('#readings [value=windows-1252]')
    await page.keyboard.press('Enter')
    await driver.ready()
    assert.equal(await driver.text('#text'), 'cafÃ©')
    await tabTo('#save-as')
    await page.keyboard.type('US')
    await tabTo('#save')
    await page.keyboard.press('Enter')
    await page.waitForSelector('#loss-report:not([hidden])')
    await tabTo('#save-anyway')
    const { name } = await driver.download(() => page.keyboard.press('Enter'))
    assert.equal(name, 'pasted.us-ascii.txt')
    assert.equal(await focusedId(), 'save')
    await tabTo('#compare')
  })

  it('fits a phone, and passes axe’s checks in light and dark', async () => {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'))
    await driver.choose(concat(encoded(`${'ж'.repeat(300)}\u202e`), hex('FF 21')), 'n'.repeat(200))
    await page.click('summary')
    await askToSave('windows-1252')
    await page.click('#compare')
    await page.waitForSelector('#agreeing li')

    const backgrounds = []
    for (const [scheme, width] of [
      ['light', 1200],
      ['dark', 1200],
      ['light', 320],
      ['dark', 320],
    ]) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }])
      await page.setViewport({ width, height: 700 })
      assert.ok(
        await page.$eval('html', (html) => html.scrollWidth <= html.clientWidth),
        `${width}px`,
      )
      const violations = await page.evaluate(async () =>
        (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      )
      assert.deepEqual(violations, [])
      backgrounds.push(await page.$eval('body', (body) => getComputedStyle(body).backgroundColor))
    }
    const [light, dark] = backgrounds.map((colour) => Number(/\d+/.exec(colour)))
    assert.ok(light > 200 && dark < 50)
    for (const id of ['encoding', 'error-count', 'paste-note', 'save-note', 'comparison-summary']) {
      assert.ok(await page.$eval(`#${id}`, (node) => Boolean(node.closest('[role=status]'))), id)
    }
  })
})
