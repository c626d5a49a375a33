import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { transformSync } from 'esbuild'
import { hermes, lowerForHermes, NO_HERMES } from '../../scripts/lib/hermes.js'
import { blocksOf, read } from '../docs/pages.js'
import { addHashes } from '../support/project.js'
import * as snippets from './snippets.js'
import { createApp, nestCopy, specifiers } from './support/app.js'
import { NO_NODE_24, node24 } from './support/expo.js'
import { buildsAmong, bundleWithMetro, bundleWithNewestMetro } from './support/metro.js'

const app = createApp('@babel/runtime', 'fast-png')
addHashes(app)
nestCopy(app, 'library')

const receiptRecipe = blocksOf(read('docs/recipes.md'), 'js').find((code) =>
  code.includes('function toReceipt('),
)

app.write({
  'every-entry.js': `
    ${specifiers.map((path, at) => `import * as entry${at} from '${path}'`).join('\n')}
    const pairs = [${specifiers.map((path, at) => `[entry${at}, require('${path}')]`)}]
    const differs = ([imported, required]) =>
      Object.keys(required).some((name) => imported[name] !== required[name])
    print(JSON.stringify({ loaded: pairs.length, differing: pairs.filter(differs).length }))`,

  'node_modules/needs-lite/index.js': `
    const { TextDecoder } = require('web-encoding-polyfill/encoding-lite')
    module.exports = new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))`,
  'dependency.js': `${snippets.reactNative}print(JSON.stringify(require('needs-lite')))`,
  'both.js': "import './dependency.js'\nimport './every-entry.js'",

  // A PNG's text is in latin1.
  'png.js': `
    import { decode, encode } from 'fast-png'
    const image = { width: 1, height: 1, data: new Uint8Array(4), text: { Title: 'café' } }
    print(JSON.stringify(decode(encode(image)).text))`,
  'png-with-polyfill.js': `${snippets.reactNative}import './png.js'`,

  'streams.js': `${snippets.reactNativeStreams}
    async function read() {
      const body = new ReadableStream({
        start(controller) {
          for (const byte of new TextEncoder().encode('a€😀')) controller.enqueue(Uint8Array.of(byte))
          controller.close()
        },
      })
      const reader = body.pipeThrough(new TextDecoderStream()).getReader()
      const chunks = []
      for (let next; !(next = await reader.read()).done; ) chunks.push(next.value)
      return chunks
    }
    read().then((chunks) => print(JSON.stringify(chunks)), print)`,

  'load.js': `${snippets.webBundle}
    const bytes = Uint8Array.of(0x82, 0xa0)
    let before
    try { before = new TextDecoder('sjis').decode(bytes) } catch (error) { before = error.message }
    decode(bytes, 'sjis').then((after) => print(JSON.stringify({ before, after })), print)`,

  'charsets-lite.js': `
    import 'web-encoding-polyfill/polyfill-lite'
    import { decodeText } from 'web-encoding-polyfill/charsets-lite'
    const attempt = (action) => { try { return action() } catch (error) { return error.message } }
    const readBoth = () => [
      attempt(() => decodeText(Uint8Array.of(0x81), { charset: 'cp850' })),
      attempt(() => decodeText(Uint8Array.of(0x82, 0xa0), { charset: 'cp932' })),
    ]
    const before = readBoth()
    require('web-encoding-polyfill/charsets/dos')
    require('web-encoding-polyfill/encodings/shift_jis')
    print(JSON.stringify({
      before,
      after: readBoth(),
      standard: ['sjis', 'cp850'].map((label) => attempt(() => new TextDecoder(label).decode(Uint8Array.of(0x82, 0xa0)))),
    }))`,

  'node_modules/library/index.js': `
    require('web-encoding-polyfill/charsets/dos')
    module.exports = require('web-encoding-polyfill/charsets-lite')`,
  'two-copies.js': `
    import 'web-encoding-polyfill/polyfill-lite'
    import 'web-encoding-polyfill/encodings/shift_jis'
    import * as own from 'web-encoding-polyfill/charsets-lite'
    const nested = require('library')
    print(JSON.stringify([
      own.decodeText === nested.decodeText,
      own.decodeText(nested.encodeText('ü', 'cp850'), { charset: 'cp850' }),
      nested.decodeText(own.encodeText('あ', 'cp932'), { charset: 'cp932' }),
    ]))`,

  'receipt.js': `${receiptRecipe}\nprint(JSON.stringify(Array.from(receipt.slice(7, -4))))`,

  'base64.js': `
    import 'web-encoding-polyfill/polyfill-base64'
    const target = new Uint8Array(3)
    const thrownBy = (action) => { try { action() } catch (error) { return error.name } }
    print(JSON.stringify({
      html: [atob('Y Q'), btoa('\\xff')],
      hex: Uint8Array.fromBase64('-_8', { alphabet: 'base64url' }).toHex(),
      base64: Uint8Array.fromHex('fbff').toBase64({ omitPadding: true }),
      set: [target.setFromBase64('YWJjZA=='), target.setFromHex('ff'), Array.from(target)],
      errors: [() => atob('Y'), () => Uint8Array.fromHex('f')].map(thrownBy),
      signatures: [atob, Uint8Array.fromBase64, target.toBase64].map(({ name, length }) => name + '/' + length),
    }))`,

  'classes.js': `
    import 'web-encoding-polyfill/polyfill-streams'
    import * as encoding from 'web-encoding-polyfill'
    const { TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream } = encoding
    const { decode } = TextDecoder.prototype
    const { encode, encodeInto } = TextEncoder.prototype
    const classes = [TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream]
    class Shouting extends TextDecoder {
      constructor() { super('latin1') }
      decode(bytes) { return super.decode(bytes).toUpperCase() }
    }
    const thrownBy = (action) => { try { action() } catch (error) { return error.name } }
    print(JSON.stringify({
      signatures: [...classes, decode, encode, encodeInto].map(({ name, length }) => name + '/' + length),
      installed: classes.map((Class) => globalThis[Class.name] === Class),
      members: Object.keys(TextDecoder.prototype),
      subclass: [new Shouting() instanceof TextDecoder, new Shouting().decode(Uint8Array.of(0xe9))],
      withoutNew: classes.map((Class) => thrownBy(() => Class())),
      wrongReceiver: thrownBy(() => decode.call(new TextEncoder())),
    }))`,
})

const onHermes = { skip: !hermes && NO_HERMES }
if (!hermes) console.warn(`SKIPPED: running Metro's bundles: ${NO_HERMES}`)

const MODES = {
  development: { dev: true, inlineRequires: false },
  minified: { dev: false, inlineRequires: false },
  'minified with inline requires': { dev: false, inlineRequires: true },
}

for (const packageExports of [true, false]) {
  for (const [mode, options] of Object.entries(MODES)) {
    describe(`Metro 0.83, package exports ${packageExports ? 'on' : 'off'}, ${mode}`, () => {
      const bundles = {}
      const bundle = (entry) =>
        (bundles[entry] ??= bundleWithMetro(app, entry, { packageExports, ...options }))

      async function run(entry) {
        const { code, warnings } = await bundle(entry)
        assert.deepEqual(warnings, [])
        app.write({ 'bundle.out': code })
        return JSON.parse(app.run(hermes, '-w', 'bundle.out'))
      }

      test('every entry resolves quietly to one copy of the react-native build', async () => {
        const { code, files, warnings, version } = await bundle('every-entry.js')
        assert.match(version, /^0\.83\./)
        assert.deepEqual(warnings, [])
        assert.deepEqual(buildsAmong(files), ['cjs/react-native'])
        // A development bundle keeps comments, which may speak of either.
        const { code: bare } = transformSync(code, { minifyWhitespace: true })
        // Asking `process` for a module is harmless where there is none, unlike requiring it.
        const unwanted = /(?<!getBuiltinModule\()["']node:\w+|\bWebAssembly\b/
        assert.equal(unwanted.exec(bare)?.[0], undefined)
      })

      test('every entry loads, the same by import and by require', onHermes, async () => {
        assert.deepEqual(await run('every-entry.js'), { loaded: specifiers.length, differing: 0 })
      })

      test('a CommonJS dependency on lite gets the encodings of the app', onHermes, async () => {
        assert.equal(await run('dependency.js'), 'あ')
      })

      test('fast-png crashes alone, and works after the one import', onHermes, async () => {
        await assert.rejects(run('png.js'), /Property 'Text(De|En)coder' doesn't exist/)
        assert.deepEqual(await run('png-with-polyfill.js'), { Title: 'café' })
      })

      test('UTF-8 streams through pipeThrough, a byte at a time', onHermes, async () => {
        assert.deepEqual(await run('streams.js'), ['a', '€', '😀'])
      })

      test('loadEncoding adds Shift_JIS to lite', onHermes, async () => {
        const { before, after } = await run('load.js')
        assert.match(before, /encodings\/shift_jis/)
        assert.equal(after, 'あ')
      })

      test(
        'charsets-lite gains each table that is imported, beside polyfill-lite',
        onHermes,
        async () => {
          const { before, after, standard } = await run('charsets-lite.js')
          assert.match(before[0], /import 'web-encoding-polyfill\/charsets\/dos'/)
          assert.match(before[1], /import 'web-encoding-polyfill\/encodings\/shift_jis'/)
          assert.deepEqual(after, ['ü', 'あ'])
          assert.equal(standard[0], 'あ')
          assert.match(standard[1], /"cp850" encoding is not supported/)
        },
      )

      test("two copies of charsets-lite use each other's tables", onHermes, async () => {
        assert.deepEqual(await run('two-copies.js'), [false, 'ü', 'あ'])
      })

      test("the manual's receipt recipe runs", onHermes, async () => {
        assert.deepEqual(await run('receipt.js'), [0x22, 0x82, 0x63, 0x20, 0x33, 0xd5, 0x0a])
      })

      test('polyfill-base64 installs working functions', onHermes, async () => {
        assert.deepEqual(await run('base64.js'), {
          html: ['a', '/w=='],
          hex: 'fbff',
          base64: '+/8',
          set: [{ read: 4, written: 3 }, { read: 2, written: 1 }, [255, 98, 99]],
          errors: ['InvalidCharacterError', 'SyntaxError'],
          signatures: ['atob/1', 'fromBase64/1', 'toBase64/0'],
        })
      })

      test("the classes survive Babel's transforms", onHermes, async () => {
        assert.deepEqual(await run('classes.js'), {
          signatures: [
            'TextDecoder/0',
            'TextEncoder/0',
            'TextDecoderStream/0',
            'TextEncoderStream/0',
            'decode/0',
            'encode/0',
            'encodeInto/2',
          ],
          installed: Array(4).fill(true),
          members: ['encoding', 'fatal', 'ignoreBOM', 'decode'],
          subclass: [true, 'É'],
          withoutNew: Array(4).fill('TypeError'),
          wrongReceiver: 'TypeError',
        })
      })
    })
  }
}

if (!node24) console.warn(`SKIPPED: Metro 0.88: ${NO_NODE_24}`)

// Unlike 0.83, it applies "exports" before the manifest's "react-native" map.
for (const packageExports of [true, false]) {
  const title = `Metro 0.88, package exports ${packageExports ? 'on' : 'off'}`
  describe(title, { skip: !node24 && NO_NODE_24 }, () => {
    let result
    const bundle = () =>
      (result ??= bundleWithNewestMetro(app, 'both.js', { packageExports, ...MODES.minified }))

    test('every entry resolves quietly to one copy of the react-native build', () => {
      const { files, warnings, version } = bundle()
      assert.match(version, /^0\.88\./)
      assert.deepEqual(warnings, [])
      assert.deepEqual(buildsAmong(files), ['cjs/react-native'])
    })

    test('a CommonJS dependency on lite decodes, and every entry loads', onHermes, () => {
      // Its Babel preset is for a newer Hermes, which has classes.
      app.write({ 'bundle.out': lowerForHermes(bundle().code) })
      const lines = app.run(hermes, '-w', 'bundle.out').split('\n')
      assert.deepEqual(
        lines.map((line) => JSON.parse(line)),
        ['あ', { loaded: specifiers.length, differing: 0 }],
      )
    })
  })
}
