import assert from 'node:assert/strict'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { launchBrowser } from '../../scripts/lib/browser.js'
import { engines } from '../../scripts/lib/engines.js'
import { root } from '../../scripts/lib/project.js'
import { labelsByName } from '../support/indexes.js'
import { webBundle } from './snippets.js'
import { createApp } from './support/app.js'
import { BUNDLERS } from './support/bundlers.js'

const LABELS = Object.values(labelsByName).flat()

const { absence } = engines.chromium
if (absence) console.warn(`SKIPPED: the tests in Chromium: ${absence}`)

const app = createApp()

const PACKAGE = '/node_modules/web-encoding-polyfill'
const scriptPath = (name) => `${PACKAGE}/dist/script/${name}.min.js`
const SCRIPTS = {
  polyfill: {
    names: ['TextDecoder', 'TextEncoder'],
    expression:
      "new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0)) + new TextEncoder().encode('é')",
    expected: 'あ195,169',
  },
  'polyfill-lite': {
    names: ['TextDecoder', 'TextEncoder'],
    expression: "new TextDecoder('latin1').decode(new TextEncoder().encode('é€'))",
    expected: 'Ã©â‚¬',
  },
  'polyfill-base64': {
    names: ['atob', 'btoa'],
    expression: "Uint8Array.fromBase64(btoa('a')).toHex() + atob('Yg==')",
    expected: '61b',
  },
}

for (const [name, { names, expression }] of Object.entries(SCRIPTS)) {
  app.write({
    // With no charset, the page is read as windows-1252, and so is the script.
    [`${name}.html`]: `<!doctype html>
      <script>
        for (const name of ${JSON.stringify(names)}) delete window[name]
        for (const name of ['fromBase64', 'fromHex']) delete Uint8Array[name]
        const namesBefore = Object.getOwnPropertyNames(window)
      </script>
      <script src="${scriptPath(name)}"></script>
      <script>
        const added = Object.getOwnPropertyNames(window).filter((name) => !namesBefore.includes(name))
      </script>`,
    [`${name}-processor.js`]: `
      registerProcessor('reporter', class extends AudioWorkletProcessor {
        constructor() {
          super()
          try { this.port.postMessage(${expression}) } catch (error) { this.port.postMessage(error.name) }
        }
        process() { return false }
      })`,
  })
}

app.write({
  'import-map.html': `<!doctype html>
    <script type="importmap">
      { "imports": { "web-encoding-polyfill": "${PACKAGE}/dist/script/encoding.min.mjs" } }
    </script>
    <script type="module">
      import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
      const bytes = createEncoder('sjis').encode('\\u3042')
      globalThis.result = bytes + new TextDecoder('sjis').decode(bytes)
    </script>`,
  'decode.js': webBundle,
  // The page runs these itself: what a debugger evaluates is exempt from the page's policy.
  'lite.js': `
    import { decode } from './decode.js'
    const allows = (action) => { try { action(); return true } catch { return false } }
    globalThis.allowed = {
      eval: allows(() => new Function('')),
      webAssembly: allows(() => new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))),
    }
    const click = new Promise((resolve) => addEventListener('click', resolve))
    // Long enough for any fast path.
    const bytes = Uint8Array.from({ length: 20000 }, (_, at) => (at % 2 ? 0xa0 : 0x82))
    globalThis.decoded = click.then(() => decode(bytes, 'sjis'))`,
  'browser.js': `
    import * as browser from 'web-encoding-polyfill/encoding-browser'
    import * as full from 'web-encoding-polyfill/encoding'
    Object.assign(globalThis, { browser, full })`,
})

/** For each multi-byte table, a stretch of its text that no minifier rewrites. */
function tableFingerprints() {
  const folder = join(root, 'tables')
  const files = readdirSync(folder).filter((file) => /^(?!labels|single-byte).*\.ts$/.test(file))
  return files.map((file) => {
    const literals = readFileSync(join(folder, file), 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, '')
    const [longest] = literals.match(/[^\s'"`\\<$]+/g).toSorted((a, b) => b.length - a.length)
    return { file, text: longest }
  })
}

describe('Chromium', { skip: absence }, () => {
  let browser
  let served = []

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    if (pathname.endsWith('/')) {
      const policy = searchParams.get('policy')
      if (policy) response.setHeader('Content-Security-Policy', policy)
      response.setHeader('Content-Type', 'text/html')
      return response.end('<!doctype html><script type="module" src="main.js"></script>')
    }
    const file = join(app.folder, pathname)
    if (!existsSync(file)) return response.writeHead(404).end()
    if (pathname.endsWith('.html')) {
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end(readFileSync(file))
    }
    served.push(readFileSync(file, 'utf8'))
    response.writeHead(200, {
      // Many servers name no charset. Modules are UTF-8 regardless, but a classic script is not.
      'Content-Type': 'text/javascript',
      'Cache-Control': 'no-store',
    })
    response.end(served.at(-1))
  })

  before(async () => {
    await once(server.listen(0, '127.0.0.1').unref(), 'listening')
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  function visit(path) {
    served = []
    return browser.openPage(`http://127.0.0.1:${server.address().port}/${path}`)
  }

  async function open(bundler, entry, policy = '') {
    const folder = `out/${bundler}/${entry}`
    if (!existsSync(join(app.folder, folder))) {
      assert.deepEqual(await BUNDLERS[bundler](app, entry, folder), [])
    }
    return visit(`${folder}/?${new URLSearchParams({ policy })}`)
  }

  const tablesServed = () =>
    tableFingerprints()
      .filter(({ text }) => served.some((script) => script.includes(text)))
      .map(({ file }) => file)

  for (const bundler of Object.keys(BUNDLERS)) {
    for (const policy of ['', "script-src 'self'"]) {
      const where = policy ? 'with eval and WebAssembly forbidden' : 'with no policy'
      test(`${bundler}: loadEncoding fetches only Shift_JIS, ${where}`, async () => {
        const page = await open(bundler, 'lite.js', policy)
        assert.deepEqual(await page.evaluate('allowed'), { eval: !policy, webAssembly: !policy })
        assert.deepEqual(tablesServed(), [])
        await page.mouse.click(1, 1)
        assert.equal(await page.evaluate('decoded'), 'あ'.repeat(10000))
        assert.deepEqual(tablesServed(), ['jis0208.ts'])
      })
    }

    test(`${bundler}: encoding-browser gives the browser's own classes`, async () => {
      const page = await open(bundler, 'browser.js')
      for (const name of ['TextDecoder', 'TextEncoder', 'TextDecoderStream', 'TextEncoderStream']) {
        assert.equal(await page.evaluate(`browser.${name} === ${name}`), true)
        assert.match(await page.evaluate(`String(${name})`), /\[native code\]/)
      }
    })
  }

  for (const [name, { names, expression, expected }] of Object.entries(SCRIPTS)) {
    test(`${name} works from a script tag, in one request, and leaks no global`, async () => {
      const page = await visit(`${name}.html`)
      assert.equal(await page.evaluate(expression), expected)
      assert.deepEqual((await page.evaluate('added')).toSorted(), names)
      assert.equal(served.length, 1)
    })

    test(`${name} works in an AudioWorklet, which lacks what it installs`, async () => {
      const page = await visit(`${name}.html`)
      const processor = `/${name}-processor.js`
      assert.match(await page.evaluate(askWorklet, [processor]), /^(Reference|Type)Error$/)
      assert.equal(await page.evaluate(askWorklet, [scriptPath(name), processor]), expected)
    })
  }

  test('an import map gets every encoding in one request', async () => {
    const page = await visit('import-map.html')
    assert.equal(await page.evaluate('result'), '130,160あ')
    assert.equal(served.length, 1)
  })

  test("encoding-browser's hooks agree with encoding's on every label, and on bad ones", async () => {
    assert.equal(LABELS.length, 228)
    const labels = LABELS.flatMap((label) => [
      label,
      `\t\n\f\r ${label.toUpperCase()} `,
      ...['\v', '\0', '\xa0', '\u2028', '\ufeff', 'x'].flatMap((bad) => [bad + label, label + bad]),
    ])
    labels.push(
      '',
      ' ',
      'utf-32',
      'utf-7',
      'utf 8',
      '\u212aoi8-r',
      '\u017fjis',
      '__proto__',
      null,
      866,
    )
    const page = await open('esbuild', 'browser.js')
    const [fromBrowser, fromFull] = await page.evaluate(askHooks, labels)
    assert.deepEqual(
      fromBrowser.filter((answer, at) => answer !== fromFull[at]),
      [],
    )
    assert.ok(fromFull.some((answer) => answer.includes('"Shift_JIS"')))
  })
})

/** Runs in the page: what the processor posts, in a new worklet that has loaded `modules`. */
async function askWorklet(modules) {
  const context = new globalThis.OfflineAudioContext(1, 128, 44100)
  for (const module of modules) await context.audioWorklet.addModule(module)
  const { port } = new globalThis.AudioWorkletNode(context, 'reporter')
  port.start()
  return new Promise((resolve) => port.addEventListener('message', ({ data }) => resolve(data)))
}

/** Runs in the page: a line of answers per label, from each of the two entries. */
function askHooks(labels) {
  const inputs = [
    [],
    [0x41, 0xa4, 0xa2],
    [0xef, 0xbb, 0xbf, 0x41],
    [0xff, 0xfe, 0x41, 0],
    [0xfe, 0xff, 0xfe, 0xff],
  ]
  const outcome = (action) => {
    try {
      return action()
    } catch (error) {
      return error.name
    }
  }
  return [globalThis.browser, globalThis.full].map((hooks) =>
    labels.map((label) =>
      JSON.stringify([
        label,
        outcome(() => hooks.labelToName(label)),
        outcome(() => hooks.normalizeEncoding(label)),
        outcome(() => hooks.getOutputEncoding(label)),
        inputs.map((bytes) => outcome(() => hooks.legacyHookDecode(Uint8Array.from(bytes), label))),
      ]),
    ),
  )
}
