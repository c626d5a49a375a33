import type { Alphabet, FastRadix } from './alphabet.js'
import { fromCharCodes } from './char-codes.js'
import { nativeRadix } from './native-radix.js'
import { attempt, isNativeCode } from './natives.js'
import { once } from './once.js'

// Older browsers and Hermes have btoa, and no Uint8Array methods.
const nativeBtoa = /* @__PURE__ */ once(() =>
  attempt(() => {
    const btoa: (text: string) => string = Reflect.get(globalThis, 'btoa')
    return isNativeCode(btoa) && btoa('\xfb\xff') === '+/8=' ? btoa : undefined
  }),
)

export function fastBase64({ symbols }: Alphabet): FastRadix {
  if (symbols.endsWith('_')) return nativeRadix('Base64', 6, '-_8=', { alphabet: 'base64url' })
  const { encode, decode } = nativeRadix('Base64', 6, '+/8=')
  return {
    encode: (bytes) => encode(bytes) ?? nativeBtoa()?.(fromCharCodes(bytes, 0, bytes.length)),
    decode,
  }
}
