// Bundlers that ignore "exports", and whose parsers stop short of today's syntax.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import browserify from 'browserify'
import { createApp, specifiers } from './support/app.js'
import { toolPath } from './support/tools.js'

// The optional peer, at the last version that is not ES modules only.
const app = createApp('noble-hashes-1')

app.write({
  'main.js': `
    require('web-encoding-polyfill/polyfill-lite')
    const decode = () => new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))
    report(require('web-encoding-polyfill/load').loadEncoding('sjis').then(() => {
      const decoded = decode()
      const entries = [${specifiers.map((path) => `require('${path}')`)}]
      const hex = require('web-encoding-polyfill/hex').toHex(new TextEncoder().encode('é'))
      const checked = require('web-encoding-polyfill/base58check').toBase58checkSync(new Uint8Array(21))
      return [decoded, entries.length, hex, checked].join(' ')
    }))`,
  'node-streams.js': `
    const decoder = require('web-encoding-polyfill/node-streams').createDecodeStream({ charset: 932 })
    decoder.on('data', report).end(Buffer.from([0x82, 0xa0]))`,
  // webpack drops a bare import of any file that "sideEffects" leaves out.
  'bare-imports.js': `
    import 'web-encoding-polyfill/polyfill-lite'
    import 'web-encoding-polyfill/polyfill-base64'
    import 'web-encoding-polyfill/encodings/shift_jis'
    report(new TextDecoder('sjis').decode(Uint8Array.fromHex('82a0')))`,
  'bare-family.js': `
    import 'web-encoding-polyfill/charsets/dos'
    import { decodeText } from 'web-encoding-polyfill/charsets-lite'
    report(decodeText(Uint8Array.of(0x81), { charset: 'cp850' }))`,
  // "charsets" names both a file and a folder.
  'file-and-folder.js': `
    require('web-encoding-polyfill/charsets/dos')
    const lite = require('web-encoding-polyfill/charsets-lite')
    const text = lite.decodeText(Uint8Array.of(0x81), { charset: 'cp850' })
    const { detectCharset } = require('web-encoding-polyfill/charsets')
    report(text + ' ' + detectCharset(lite.encodeText(text, 'utf-16')).charset)`,
  'webpack-4.js': `
    const webpack = require(${JSON.stringify(toolPath('webpack-4'))})
    // The hint is about any bundle over 244 KiB.
    webpack({ mode: 'production', entry: process.argv[2], performance: { hints: false } }, (error, stats) => {
      if (error) throw error
      const { errors, warnings } = stats.compilation
      for (const { message } of [...errors, ...warnings]) console.log(message)
    })`,
})

function bundleWithWebpack(entry) {
  // It hashes with MD4, which Node allows only with this flag.
  assert.equal(app.run(process.execPath, '--openssl-legacy-provider', 'webpack-4.js', entry), '')
  return readFileSync(join(app.folder, 'dist/main.js'), 'utf8')
}

async function bundleWithBrowserify(entry) {
  const bundler = browserify(entry, { basedir: app.folder })
  return String(await promisify(bundler.bundle).call(bundler))
}

/** What a bundle reports, run with the language's own globals, `self` and any others given. */
const run = (code, globals) =>
  new Promise((report) => runInNewContext(`var self = this;${code}`, { report, ...globals }))

const BUNDLERS = { 'webpack 4': bundleWithWebpack, browserify: bundleWithBrowserify }

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name} bundles every entry, and the bundle runs`, async () => {
    const result = await run(await bundle('./main.js'))
    assert.equal(result, `あ ${specifiers.length} c3a9 1111111111111111111114oLvT2`)
  })

  test(`${name} tells the charsets entry from the folder of its families`, async () => {
    assert.equal(await run(await bundle('./file-and-folder.js')), 'ü utf-16le')
  })

  test(`${name} runs node-streams on its own copy of Node's streams`, async () => {
    assert.equal(await run(await bundle('./node-streams.js'), { setTimeout, clearTimeout }), 'あ')
  })
}

test('webpack 4 keeps bare imports', async () => {
  assert.equal(await run(bundleWithWebpack('./bare-imports.js')), 'あ')
  assert.equal(await run(bundleWithWebpack('./bare-family.js')), 'ü')
})
