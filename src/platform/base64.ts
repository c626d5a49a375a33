import type { Alphabet, FastRadix } from './alphabet.js'
import { attempt } from './attempt.js'
import { fromCharCodes } from './char-codes.js'
import { globalObject } from './global.js'
import { nativeRadix } from './native-radix.js'
import { isNativeCode } from './natives.js'

// Older browsers and Hermes have btoa, and no Uint8Array methods. We rely on it to take every
// code unit up to U+00FF as that byte, NUL and white space too.
const byBtoa = (): FastRadix | undefined =>
  attempt(() => {
    const btoa: (text: string) => string = Reflect.get(globalObject, 'btoa')
    if (!isNativeCode(btoa) || btoa('\0\x8a \xfb\xff') !== 'AIog+/8=') return undefined
    return { encode: (bytes) => btoa(fromCharCodes(bytes, 0, bytes.length)) }
  })

export const fastBase64 = (alphabet: Alphabet): FastRadix =>
  (alphabet.symbols.endsWith('_')
    ? nativeRadix('Base64', alphabet, { alphabet: 'base64url' })
    : (nativeRadix('Base64', alphabet) ?? byBtoa())) ?? {}
