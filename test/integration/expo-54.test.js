// Expo SDK 54 under its Jest preset. Its runtime installs a TextDecoder that knows only UTF-8, over
// whatever it finds, and its router loads nested layouts before the root one.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { expoRepair, reactNative } from './snippets.js'
import { createExpoApp, expo54Folder } from './support/expo.js'

const app = createExpoApp(expo54Folder)

app.write({
  'babel.config.js': "module.exports = { presets: ['expo/internal/babel-preset'] }",
  'order.test.js': `
    const decode = () => new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))

    test("our set-up file comes after the preset's, so our decoder stays", () => {
      require('expo')
      expect(decode()).toBe('あ')
    })

    test('the runtime, loaded again, overwrites it', () => {
      jest.resetModules()
      require('expo')
      expect(decode).toThrow(/Unknown encoding: sjis/)
    })

    test('install() repairs it', () => {
      ${expoRepair}
      expect(decode()).toBe('あ')
    })`,

  'app/_layout.js': `${reactNative}export default () => null`,
  'app/(tabs)/_layout.js': `
    export const title = new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))
    export default () => null`,
  'app/(tabs)/index.js': 'export default () => null',
  'router.test.js': `
    const { getRoutes } = require('expo-router/build/getRoutes')
    const requireContext = require('expo-router/build/testing-library/require-context-ponyfill').default
    const loadRoutes = () => getRoutes(requireContext(__dirname + '/app'), { skipGenerated: true })

    test('the import in the root layout comes too late', () => {
      expect(loadRoutes).toThrow(/Unknown encoding: sjis/)
    })

    test('an import before the router starts is in time', () => {
      jest.resetModules()
      require('web-encoding-polyfill/polyfill')
      expect(loadRoutes().children[0].loadRoute().title).toBe('あ')
    })`,
})

/** How many tests passed. Throws if any failed. */
function runJest(file, setupFiles) {
  app.write({ 'jest.config.json': JSON.stringify({ preset: 'jest-expo', setupFiles }) })
  const cache = `--cacheDirectory=${join(app.folder, '.home')}`
  const args = ['node_modules/jest/bin/jest.js', '--json', '--no-watchman', '--runInBand', cache]
  return JSON.parse(app.run(process.execPath, ...args, file)).numPassedTests
}

test('setupFiles load us after the runtime, and install() repairs a reload', () => {
  assert.equal(runJest('order.test', ['web-encoding-polyfill/polyfill']), 3)
})

test('expo-router needs us before it starts, not in app/_layout.js', () => {
  assert.equal(runJest('router.test', []), 2)
})
