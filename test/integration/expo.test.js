// The newest Expo SDK: `expo export` with its own Metro configuration, and then the bundle is run.
import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import { JSDOM, VirtualConsole } from 'jsdom'
import { hermes, lowerForHermes, NO_HERMES } from '../../scripts/lib/hermes.js'
import { expoEntry, expoRouterEntry } from './snippets.js'
import {
  createExpoApp,
  expoFolder,
  exportWithExpo,
  NATIVE_SIDE,
  NO_NODE_24,
  node24,
} from './support/expo.js'
import { buildsAmong } from './support/metro.js'

const FILES = {
  'node_modules/needs-lite/index.js': `
    const { TextDecoder } = require('web-encoding-polyfill/encoding-lite')
    exports.decode = (bytes) => new TextDecoder('sjis').decode(bytes)`,

  'index.js': `${expoEntry}
    import { decode } from 'needs-lite'

    const bytes = Uint8Array.of(0x82, 0xa0)
    async function pipe() {
      const { readable, writable } = new TransformStream()
      writable.getWriter().write(bytes)
      return (await readable.pipeThrough(new TextDecoderStream('sjis')).getReader().read()).value
    }
    const texts = { global: new TextDecoder('sjis').decode(bytes), dependency: decode(bytes) }
    print(JSON.stringify(texts))
    if (process.env.EXPO_OS !== 'web') pipe().then(print, print)`,

  'router/index.js': expoRouterEntry,
  'app/_layout.js': "export { Slot as default } from 'expo-router'",
  // It decodes as it loads, as a library that a route imports might.
  'app/index.js': `
    const title = new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))
    export default function Home() { return <h1>{title}</h1> }`,
}

const DECODED = JSON.stringify({ global: 'あ', dependency: 'あ' })

/** A page that has no TextDecoder of its own, once it has run `code`. */
function openPage(context, code) {
  const { window } = new JSDOM('<div id="root"></div>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole().sendTo(console),
  })
  context.after(() => window.close())
  assert.equal(window.TextDecoder, undefined)
  const printed = []
  window.print = (line) => printed.push(line)
  window.eval(code)
  return { window, printed }
}

if (!node24) console.warn(`SKIPPED: Expo: ${NO_NODE_24}`)
if (!hermes) console.warn(`SKIPPED: running Expo's Android bundle: ${NO_HERMES}`)

describe('Expo', { skip: !node24 && NO_NODE_24 }, () => {
  let app, android
  before(() => {
    app = createExpoApp(expoFolder)
    app.write(FILES)
    android = exportWithExpo(app, 'index.js', 'android')
  })

  test('an Android app and its CommonJS dependency get one copy', () => {
    assert.ok(android.files.some((file) => file.endsWith('needs-lite/index.js')))
    assert.deepEqual(buildsAmong(android.files), ['cjs/react-native'])
  })

  test("both decode, and Expo's own Streams pipe", { skip: !hermes && NO_HERMES }, () => {
    assert.ok(!android.files.some((file) => file.includes('polyfill-streams')))
    // Expo writes for a newer Hermes, which has classes.
    app.write({ 'bundle.out': NATIVE_SIDE + lowerForHermes(android.code) })
    assert.deepEqual(app.run(hermes, '-w', 'bundle.out').split('\n'), [DECODED, 'あ'])
  })

  test('the same app decodes on the web', (context) => {
    const { code } = exportWithExpo(app, 'index.js', 'web')
    assert.deepEqual(openPage(context, code).printed, [DECODED])
  })

  test("with the documented entry file, expo-router's routes can decode as they load", async (context) => {
    const { window } = openPage(context, exportWithExpo(app, 'router/index.js', 'web').code)
    const root = window.document.querySelector('#root')
    await new Promise((resolve, reject) => {
      window.addEventListener('error', ({ error }) => reject(error))
      new window.MutationObserver(() => root.textContent && resolve()).observe(root, {
        childList: true,
        subtree: true,
      })
    })
    assert.equal(root.innerHTML.match(/<h1>(.*)<\/h1>/)?.[1], 'あ')
  })
})
