// The set-up that the README shows, word for word. The tests beside this file run each snippet.

export const reactNative = `import 'web-encoding-polyfill/polyfill'
`

export const reactNativeStreams = `import 'web-encoding-polyfill/polyfill-streams'
`

export const expoEntry = `import 'expo'
import 'web-encoding-polyfill/polyfill'
`

export const expoRouterEntry = `${expoEntry}import 'expo-router/entry'
`

export const expoRepair = `jest.resetModules()
require('expo')
require('web-encoding-polyfill/install').install()
`

export const jestConfig = `module.exports = {
  testEnvironment: 'jsdom',
  setupFiles: ['web-encoding-polyfill/polyfill'],
}
`

export const vitestConfig = `export default {
  test: { environment: 'jsdom', setupFiles: ['web-encoding-polyfill/polyfill'] },
}
`

export const jsdomWindow = `import { JSDOM } from 'jsdom'
import { install } from 'web-encoding-polyfill/install'

const { window } = new JSDOM('', { runScripts: 'outside-only' })
install(window)
`

export const webBundle = `import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
import { loadEncoding } from 'web-encoding-polyfill/load'

export async function decode(bytes, label) {
  await loadEncoding(label)
  return new TextDecoder(label).decode(bytes)
}
`

export const exodusBytesAlias = `{
  "overrides": {
    "@exodus/bytes": "npm:web-encoding-polyfill@^0.3.0"
  }
}
`

export const jestMswConfig = `module.exports = {
  testEnvironment: 'jest-fixed-jsdom',
  setupFiles: ['web-encoding-polyfill/polyfill'],
  // Some of msw's dependencies are ES modules only.
  transform: { '[.]m?[jt]sx?$': 'babel-jest' },
  transformIgnorePatterns: ['/node_modules/(?!.*(rettime|until-async|@open-draft))'],
}
`

export const iconvLiteOverride = `{
  "dependencies": { "iconv-lite": "file:./iconv-lite" },
  "overrides": { "iconv-lite": "$iconv-lite" }
}
`

export const iconvLiteManifest = `{ "name": "iconv-lite", "version": "0.7.0" }
`

export const iconvLiteIndex = `module.exports = require('web-encoding-polyfill/iconv-lite')
`

export const iconvLiteInMetro = `module.exports = {
  resolver: {
    resolveRequest(context, name, platform) {
      const target = name === 'iconv-lite' ? 'web-encoding-polyfill/iconv-lite' : name
      return context.resolveRequest(context, target, platform)
    },
  },
}
`

export const iconvLiteInWebpack = `module.exports = {
  resolve: { alias: { 'iconv-lite$': 'web-encoding-polyfill/iconv-lite' } },
}
`

export const iconvLiteInVite = `export default {
  resolve: { alias: { 'iconv-lite': 'web-encoding-polyfill/iconv-lite' } },
}
`

export const iconvLiteInJest = `module.exports = {
  moduleNameMapper: { '^iconv-lite$': 'web-encoding-polyfill/iconv-lite' },
}
`
