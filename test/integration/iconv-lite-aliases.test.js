// The manual's aliases for iconv-lite. The real package is installed too, and must not be used.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import webpack from 'webpack'
import { hermes, NO_HERMES } from '../../scripts/lib/hermes.js'
import * as snippets from './snippets.js'
import { createApp } from './support/app.js'
import { jestRunner } from './support/jest.js'
import { bundleWithMetro } from './support/metro.js'
import { toolPath } from './support/tools.js'

const app = createApp('@babel/runtime', 'iconv-lite')
const require = createRequire(join(app.folder, 'package.json'))

// The real package lacks ISO-2022-JP.
const EXPECTED = ['日本', [0x82], true]

app.write({
  'node_modules/library/index.js': `
    const iconv = require('iconv-lite')
    exports.read = (bytes) => iconv.decode(Uint8Array.from(bytes), 'shift_jis')`,
  'main.js': `
    import iconv, { encodingExists } from 'iconv-lite'
    import { read } from 'library'
    const bytes = Array.from(iconv.encode('é', 'cp850'))
    print(JSON.stringify([read([0x93, 0xfa, 0x96, 0x7b]), bytes, encodingExists('iso-2022-jp')]))`,
  'index.html': '<script type="module" src="./main.js"></script>',
  'user.test.js': `
    test('a dependency and the test get the entry', () => {
      expect(require('library').read([0x93, 0xfa])).toBe('日')
      expect(require('iconv-lite') === require('web-encoding-polyfill/iconv-lite')).toBe(true)
    })`,
  'metro.config.js': snippets.iconvLiteInMetro,
  'webpack.config.js': snippets.iconvLiteInWebpack,
  'vite.config.mjs': snippets.iconvLiteInVite,
})

/** Runs a bundle where there is no Buffer, nor anything else of Node's. */
function resultOf(file) {
  let printed
  // Vite's start-up code asks whether the page supports module preloading.
  const document = { createElement: () => ({ relList: { supports: () => true } }) }
  const print = (text) => (printed = text)
  runInNewContext(readFileSync(join(app.folder, file), 'utf8'), { document, print })
  return JSON.parse(printed)
}

if (!hermes) console.warn(`SKIPPED: the alias in Metro: ${NO_HERMES}`)

test('the alias in Metro runs on Hermes', { skip: !hermes && NO_HERMES }, async () => {
  const { resolver } = require('./metro.config.js')
  const settings = { resolver, packageExports: true, dev: false }
  const { code, files, warnings } = await bundleWithMetro(app, 'main.js', settings)
  assert.deepEqual(warnings, [])
  assert.deepEqual(
    files.filter((file) => file.startsWith('node_modules/iconv-lite')),
    [],
  )
  app.write({ 'metro.js': code })
  assert.deepEqual(JSON.parse(app.run(hermes, '-w', 'metro.js')), EXPECTED)
})

test('the alias in webpack needs no shim', async () => {
  const { compilation } = await promisify(webpack)({
    ...require('./webpack.config.js'),
    mode: 'production',
    context: app.folder,
    entry: './main.js',
    output: { path: join(app.folder, 'webpack') },
    // The hint is about any bundle over 244 KiB.
    performance: { hints: false },
  })
  assert.deepEqual([...compilation.errors, ...compilation.warnings], [])
  assert.deepEqual(resultOf('webpack/main.js'), EXPECTED)
})

test('the alias in Vite needs no shim', () => {
  const { status, stderr } = app.spawn(process.execPath, [toolPath('vite/bin/vite.js'), 'build'])
  assert.deepEqual([status, stderr], [0, ''])
  const [, bundle] = /src="([^"]+)"/.exec(readFileSync(join(app.folder, 'dist/index.html'), 'utf8'))
  assert.deepEqual(resultOf(join('dist', bundle)), EXPECTED)
})

test('the alias in Jest reaches dependencies, and without it the same test fails', () => {
  const runJest = jestRunner(app, 30)
  assert.deepEqual(runJest(snippets.iconvLiteInJest, 'user.test.js'), { passed: 1, failures: [] })
  assert.equal(runJest('module.exports = {}', 'user.test.js').passed, 0)
})
