// What is installed in the test's window, in each run.

/** Taken from the implementation under test, in place of whatever the window has. */
export const globalsOf = ({ hasAtob }) => [
  'TextDecoder',
  'TextEncoder',
  'TextDecoderStream',
  'TextEncoderStream',
  ...(hasAtob ? ['atob', 'btoa'] : []),
]

// Each `source` exports the globals, and `encodeLegacy` for the vector pages.
const built = (platform) => ({
  hasAtob: true,
  source: `
    import { createEncoder } from './dist/esm/${platform}/entries/encoding.js'
    export * from './dist/esm/${platform}/entries/encoding.js'
    export { atob, btoa } from './dist/esm/${platform}/entries/base64.js'
    export const encodeLegacy = (encoding, text) => createEncoder(encoding).encode(text)`,
})

export const OURS = {
  'native-streams': built('node'),
  'polyfill-streams': { ...built('node'), polyfillsStreams: true },
  'no-built-ins': { ...built('web'), removesBuiltIns: true },
  'react-native': { ...built('react-native'), removesBuiltIns: true, polyfillsStreams: true },
}

export const PEERS = {
  '@exodus/bytes': {
    source: `
      import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js'
      export * from '@exodus/bytes/encoding.js'
      export const encodeLegacy = (encoding, text) => createMultibyteEncoder(encoding)(text)`,
  },
  node: {
    source: `
      export { TextDecoder, TextEncoder } from 'node:util'
      export { TextDecoderStream, TextEncoderStream } from 'node:stream/web'`,
    isOfNodeRealm: true,
  },
}
