import type { Alphabet, FastRadix } from './alphabet.js'
import { attempt } from './attempt.js'
import { fromCharCodes } from './char-codes.js'
import { globalObject } from './global.js'
import { nativeRadix } from './native-radix.js'
import { isNativeCode } from './natives.js'

// Older browsers and Hermes have btoa, and no Uint8Array methods.
const byBtoa = (): FastRadix | undefined =>
  attempt(() => {
    const btoa: (text: string) => string = Reflect.get(globalObject, 'btoa')
    if (!isNativeCode(btoa) || btoa('\xfb\xff') !== '+/8=') return undefined
    return { encode: (bytes) => btoa(fromCharCodes(bytes, 0, bytes.length)) }
  })

export const fastBase64 = ({ symbols }: Alphabet): FastRadix =>
  (symbols.endsWith('_')
    ? nativeRadix('Base64', 6, '-_8=', { alphabet: 'base64url' })
    : (nativeRadix('Base64', 6, '+/8=') ?? byBtoa())) ?? {}
