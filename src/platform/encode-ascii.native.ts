import { isAsciiText } from './char-codes.js'
import type * as base from './encode-ascii.js'
import { fastEncodeUtf8 } from './encode-utf8.js'
import { globalObject } from './global.js'
import { Encoder, nativeEncoder } from './native-encoder.js'
import { bytesOfRealm } from './realm.js'

export const SHORTEST_ASCII: number = Encoder ? 10 : 64

// Beside an interpreted loop, the engine's encoder costs so little that it can be the test.
const byEngine: typeof base.encodeIfAscii = (text) => {
  const bytes = text.charCodeAt(0) < 0x80 ? nativeEncoder()?.encode(text) : undefined
  return bytes?.length === text.length ? bytesOfRealm(globalObject, bytes) : undefined
}

const byCopy: typeof base.encodeIfAscii = (text) =>
  isAsciiText(text) ? fastEncodeUtf8(text) : undefined

export const encodeIfAscii = Encoder ? byEngine : byCopy
