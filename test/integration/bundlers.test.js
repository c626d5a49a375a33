import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { addHashes } from '../support/project.js'
import { createApp, specifiers } from './support/app.js'
import { BUNDLERS } from './support/bundlers.js'

const app = createApp()
addHashes(app)
const TEXT_POLYFILLS = ['polyfill', 'polyfill-lite', 'polyfill-streams']

app.write({
  'every-entry.js': `
    ${specifiers.map((path, at) => `import * as entry${at} from '${path}'`).join('\n')}
    globalThis.kept = [${specifiers.map((_, at) => `entry${at}`)}]
    console.log(kept.length)`,

  'imported.js': `
    import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
    import required from './required.cjs'
    console.log(required.TextDecoder === TextDecoder, new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0)))`,
  'required.cjs': "module.exports = { TextDecoder: require('web-encoding-polyfill').TextDecoder }",

  'registers.js': `
    import 'web-encoding-polyfill/encodings/shift_jis'
    import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
    console.log(new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0)))`,

  'root.js': `
    import { TextDecoder } from 'web-encoding-polyfill'
    console.log(new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0)))`,

  'polyfill-base64.js': `
    import 'web-encoding-polyfill/polyfill-base64'
    console.log(Uint8Array.fromBase64(btoa('a')).toHex())`,

  // Runs a bundle without Node's globals, and without those that it is meant to install.
  'run.mjs': `
    const file = process.argv[2]
    for (const name of ['Buffer', 'process', 'global', 'TextDecoder', 'TextEncoder', 'btoa']) delete globalThis[name]
    globalThis.self = globalThis
    await import(file)`,
})

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    async function buildAndRun(entry) {
      const folder = `out/${name}/${entry}`
      assert.deepEqual(await bundle(app, entry, folder), [])
      app.write({ [`${folder}/package.json`]: '{ "type": "module" }' })
      return app.run(process.execPath, 'run.mjs', `./${folder}/main.js`)
    }

    test('builds every entry with no shim and no warning', async () => {
      assert.equal(await buildAndRun('every-entry.js'), String(specifiers.length))
    })

    for (const entry of TEXT_POLYFILLS) {
      test(`keeps a bare import of ${entry}`, async () => {
        app.write({
          [`${entry}.js`]: `import 'web-encoding-polyfill/${entry}'
            console.log(new TextDecoder('latin1').decode(new TextEncoder().encode('é')))`,
        })
        assert.equal(await buildAndRun(`${entry}.js`), 'Ã©')
      })
    }

    test('keeps a bare import of polyfill-base64', async () => {
      assert.equal(await buildAndRun('polyfill-base64.js'), '61')
    })

    test('keeps a bare import of one encoding', async () => {
      assert.equal(await buildAndRun('registers.js'), 'あ')
    })

    test('keeps the encodings behind a class imported from the root', async () => {
      assert.equal(await buildAndRun('root.js'), 'あ')
    })

    test('import and require share one copy', async () => {
      assert.equal(await buildAndRun('imported.js'), 'true あ')
    })
  })
}
