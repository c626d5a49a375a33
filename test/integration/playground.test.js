import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import sirv from 'sirv'
import { ALL } from '../../docs/playground/shared/encodings.js'
import { engines } from '../../scripts/lib/engines.js'
import { root } from '../../scripts/lib/project.js'
import { encoded, RUSSIAN } from '../playground/support.js'
import { referenceDecode } from '../reference/reference.js'
import { ascii, concat, hex } from '../support/bytes.js'
import { decodableIds } from '../support/indexes.js'
import { createApp } from './support/app.js'
import { startDriver } from './support/playground.js'

const SLOW = { timeout: 300_000 }
const it = (name, body) => test(name, SLOW, body)

async function listen(handler) {
  const server = createServer(handler).unref()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

const received = []
let installedUrl

/** The page of the installed tarball, on a plain server that notes each request. */
async function serveInstalled() {
  const files = sirv(createApp().folder, { dev: true })
  const origin = await listen((request, response) => {
    received.push(`${request.method} ${request.url}`)
    files(request, response)
  })
  return `${origin}/node_modules/web-encoding-polyfill/docs/playground/index.html`
}

function testsIn(engine) {
  /** For what only Chromium's protocol can drive or observe, and for what is slow. */
  const inChromium = (name, body) => engine === 'chromium' && it(name, body)
  let url, driver, page
  before(async () => {
    url = installedUrl ??= await serveInstalled()
    driver = await startDriver(engine)
    page = driver.page
    await driver.visit(url)
  }, SLOW)
  after(() => driver.close())

  const verdict = () => driver.texts('#encoding, #verdict')
  const focusedId = () => page.evaluate(() => document.activeElement.id)

  async function paste(text) {
    await page.$eval('#paste', (field, value) => (field.value = value), text)
    await page.click('#paste-form button')
    await driver.ready()
  }

  async function askToSave(encoding) {
    await driver.pick('#save-as', encoding)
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
      [ascii('<meta charset="sjis">'), ['Shift_JIS', 'Declared'], /declares “sjis”/],
      [png, ['Not text', 'Binary data'], /an image/],
      [hex(''), ['Empty', 'No bytes'], /nothing to read/],
    ]) {
      await driver.choose(bytes)
      assert.deepEqual(await verdict(), expected)
      assert.match(await driver.text('#reason'), reason)
    }
    driver.assertNoProblems()
  })

  inChromium('has samples that show what their labels promise', async () => {
    const shown = []
    for (const button of await page.$$('#samples button')) {
      await button.click()
      await driver.ready()
      assert.ok(await driver.isShown('#sample-mark'))
      shown.push((await verdict()).join(': '))
    }
    assert.match(shown.pop(), /Not sure$/)
    assert.deepEqual(shown, [
      'UTF-8: Not sure',
      'UTF-8: Confident',
      'Shift_JIS: Confident',
      'KOI8-R: Confident',
      'ISO-8859-2: Declared',
      'UTF-16LE: Byte order mark',
    ])
  })

  inChromium('opens a dropped file, and says that it left the others', async () => {
    const session = await page.createCDPSession()
    const files = [
      driver.writeFile('dropped.txt', encoded(RUSSIAN, 'cp1251')),
      driver.writeFile('second.txt', 'a'),
    ]
    const data = { items: [], files, dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 700, y: 300, data })
    }
    await page.waitForFunction(
      () => document.querySelector('#file-name').textContent === 'dropped.txt',
    )
    await driver.ready()
    assert.equal(await driver.text('#text'), RUSSIAN)
    assert.match(await driver.text('#file-note'), /did not open 1 other/)
    assert.ok(!(await driver.isShown('#sample-mark')))
  })

  it('drops the last result when a paste fails, and the error when a file opens', async () => {
    await paste('63,61,66,c3,a9')
    assert.equal(await driver.text('#text'), 'café')
    await paste('48 65 6C 6C 6G 20')
    assert.match(await driver.text('[aria-invalid=true] ~ #paste-note'), /“G” at line 1, column 14/)
    assert.deepEqual([await driver.isShown('#save'), await driver.text('#file-name')], [false, ''])
    await driver.click('#samples button')
    assert.equal(await driver.text('[aria-invalid=false] ~ #paste-note'), '')
    await paste('5a6a')
    await page.select('#paste-format', 'base64')
    await driver.ready()
    assert.equal(await driver.text('#text'), '定')
    await page.select('#paste-format', '')
    await driver.ready()
  })

  it('marks bad sequences, and lists their lines and columns', async () => {
    await driver.choose(hex('EF BB BF 61 EF BF BD 0A E2 82 62 F0 9F'))
    assert.equal(await driver.text('#text'), 'a\ufffd\nE2 82bF0 9F')
    assert.ok(await driver.isShown('#errors'))
    assert.deepEqual(await driver.rows('#errors'), [
      ['2', '1', 'E2 82', '\ufffdb\ufffd', '8'],
      ['2', '3', 'F0 9F', '\ufffdb\ufffd', '11'],
    ])
  })

  inChromium('counts every error, and shows them some at a time', async () => {
    await driver.choose(new Uint8Array(50_000).fill(0x80))
    await driver.readAs('utf-8')
    assert.match(await driver.text('#error-count'), /^50,000 bad sequences.*first 1,000/)
    assert.equal((await driver.texts('#text mark')).length, 400)
    assert.ok(await driver.isShown('#preview-note'))
    await page.click('#more-errors')
    assert.equal((await driver.rows('#errors')).length, 200)
  })

  it('finds a charset by its alias or title, and says that it was chosen', async () => {
    await driver.choose(encoded(RUSSIAN, 'cp1251'))
    await driver.readAs('cp850')
    assert.deepEqual(await verdict(), ['IBM850', 'Your choice'])
    await page.click('#read-as')
    assert.equal((await driver.texts('#read-as-list > *')).length, ALL.length)
    await page.keyboard.type('greek mac')
    await driver.click('#read-as-list > *')
    assert.equal(await driver.text('#encoding-title'), 'Greek (Mac)')
    await driver.click('#go-back')
    assert.deepEqual(await verdict(), ['windows-1251', 'Confident'])
    assert.equal(await driver.text('#text'), RUSSIAN)
  })

  it('offers the fallback and the repair when the text needs them, and saves both', async () => {
    const offers = () => Promise.all(['#use-fallback', '#use-repair'].map(driver.isShown))
    await driver.pick('#save-as', 'utf-8')
    await driver.choose(concat(encoded('\ufeffEntrÃ©e\n'), encoded('Jürgen Weiß, Köln', 'cp1252')))
    await driver.click('#use-fallback')
    await driver.click('#use-repair')
    assert.equal(await driver.text('#text'), 'Entrée\nJürgen Weiß, Köln')
    const { bytes } = await driver.download(() => page.click('#save'))
    assert.deepEqual(bytes, encoded('\ufeffEntrée\nJürgen Weiß, Köln'))
    assert.match(await driver.text('#save-note'), /was repaired.*mark was kept/)
    await driver.choose(encoded(RUSSIAN))
    assert.deepEqual(await offers(), [false, false])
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
    assert.match(await driver.text('#save-note'), /still declares “latin1”/)
  })

  inChromium('saves the text in another encoding', async () => {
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

  it('lists what saving would change, and saves only when told again', async () => {
    await driver.choose(concat(encoded('\ufeffźź¥'), hex('FF')))
    for (const [policy, z, bad] of [
      ['closest', 'z', '?'],
      ['replace', '?', '?'],
    ]) {
      await driver.pick('#save-as', 'shift_jis')
      await page.select('#save-policy', policy)
      await page.click('#save')
      await page.waitForSelector('#save-note:not(:empty)')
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
    if (engine !== 'chromium') return
    await assert.rejects(
      page.$eval('#text', (node) => (node.innerHTML = '<b>')),
      /TrustedHTML/,
    )
  })

  it('compares the browser’s decoder with ours, and what it shows is true', async (t) => {
    await compare()
    const summary = await driver.text('#comparison-summary')
    t.diagnostic(summary)
    const agreeing = (await driver.texts('#agreeing li')).map((name) => name.toLowerCase())
    const differing = await page.$$eval('#differing li', (cards) =>
      cards.map((card) => Array.from(card.querySelectorAll('h3, dd'), (node) => node.textContent)),
    )
    assert.deepEqual(
      [...agreeing, ...differing.map(([name]) => name.toLowerCase())].sort(),
      [...decodableIds].sort(),
    )

    assert.match(summary, differing.length > 0 ? /^No\./ : /^Yes\./)

    const codePoints = (text) =>
      text.match(/U\+[\dA-F]+/g)?.map((one) => parseInt(one.slice(2), 16)) ?? []
    for (const [name, input, browser, ours] of differing) {
      const bytes = hex(/^[\dA-F ]+/.exec(input)[0])
      assert.ok(summary.includes(name))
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

  inChromium('does not compare the browser’s decoder with itself', async () => {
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

  function testsWith100MB() {
    const line = `${RUSSIAN}\n`
    const lineCount = Math.ceil(100e6 / encoded(line).length)
    const repeated = (bytes) => Buffer.alloc(bytes.length * lineCount, bytes)
    let path
    before(async () => {
      await driver.visit(url)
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
        (await driver.rows('#errors')).map((row) => row.join(' ')),
        [`${(lineCount + 1).toLocaleString('en')} 1 FF \ufffd ${offset}`],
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
      await driver.pick('#save-as', 'utf-8')
      const [worker] = page.workers()
      await worker.evaluate(() => {
        const post = self.postMessage.bind(self)
        self.reports = []
        self.postMessage = (message) => {
          const { findings, losses } = message.update
          if (findings?.bad.count || losses) self.reports.push(losses ? 'losses' : 'findings')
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
              resolve(document.querySelector('#samples button:nth-child(3)').click())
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
      assert.deepEqual(await worker.evaluate(() => self.reports), ['findings'])
    })
  }
  if (engine === 'chromium') describe('with 100 MB', testsWith100MB)

  inChromium('only ever gets its own files', async () => {
    const { origin } = new URL(url)
    const requested = []
    received.length = 0
    const noteRequest = (request) => requested.push(request.url())
    page.on('request', noteRequest)
    await driver.visit(url)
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

  inChromium('has a policy that stops the page and its workers from connecting', async () => {
    let connections = 0
    const origin = await listen((_, response) => response.end(String(++connections)))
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
    assert.equal(connections, 0)
  })

  it('works by keyboard alone', async () => {
    await driver.visit(url)
    async function tabTo(selector) {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press('Tab')
        if (await page.$(`${selector}:focus-visible`)) return
      }
      assert.fail(`Tab does not reach ${selector}`)
    }
    await tabTo('#file')
    assert.equal(await page.$eval('.drop', (node) => getComputedStyle(node).outlineStyle), 'solid')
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
    await page.keyboard.type('ascii')
    for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key)
    await tabTo('#save')
    await page.keyboard.press('Enter')
    await page.waitForSelector('#loss-report:not([hidden])')
    await tabTo('#save-anyway')
    const { name } = await driver.download(() => page.keyboard.press('Enter'))
    assert.equal(name, 'pasted.us-ascii.txt')
    assert.equal(await focusedId(), 'save')
    await tabTo('#compare')
  })

  it('fits a phone with a list open', async () => {
    await page.setViewport({ width: 320, height: 700 })
    await driver.click('#samples button')
    for (const field of ['#read-as', '#fallback', '#save-as']) {
      await page.click(field)
      const { x, width } = await (await page.$(`${field}-list`)).boundingBox()
      assert.ok(x >= 0 && x + width <= 320, field)
      assert.ok(await page.$eval('html', (html) => html.scrollWidth <= html.clientWidth), field)
      await page.keyboard.press('Escape')
    }
  })

  inChromium('fits a phone, and passes axe’s checks in light and dark', async () => {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'))
    await driver.choose(concat(encoded(`${'ж'.repeat(300)}\u202e`), hex('FF 21')), 'n'.repeat(200))
    await askToSave('windows-1252')
    await page.click('#compare')
    await page.waitForSelector('#agreeing li')
    await page.click('#read-as')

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
}

for (const engine of ['chromium', 'firefox']) {
  const { absence } = engines[engine]
  if (absence) console.warn(`SKIPPED: the playground's tests in ${engine}: ${absence}`)
  describe(`the playground in ${engine}`, { skip: absence }, () => testsIn(engine))
}
