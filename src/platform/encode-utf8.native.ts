import { type Bytes, IS_LITTLE_ENDIAN } from './bytes.js'
import { ONLY_ASCII } from './char-codes.js'
import * as base from './encode-utf8.js'
import { Encoder } from './native-encoder.js'

/** Below this, testing, binding and making a view cost more than they save. */
const SHORTEST_TO_PACK = 96

/** ASCII has a known length, so it is written in place, four characters to a store. */
function copyAscii(text: string): Bytes | undefined {
  const { length } = text
  const isPacked = length >= SHORTEST_TO_PACK && IS_LITTLE_ENDIAN
  if (isPacked ? !ONLY_ASCII.test(text) : text.charCodeAt(0) >= 0x80) return undefined
  const bytes = new Uint8Array(length)
  let last = -1
  if (isPacked) {
    const codeAt = text.charCodeAt.bind(text)
    const count = length >> 2
    const words = new Uint32Array(bytes.buffer, 0, count)
    for (let word = 0; word < count; word++) {
      words[word] =
        codeAt(++last) +
        codeAt(++last) * 0x100 +
        codeAt(++last) * 0x10000 +
        codeAt(++last) * 0x1000000
    }
  }
  for (let at = last + 1; at < length; at++) {
    if ((bytes[at] = text.charCodeAt(at)) >= 0x80) return undefined
  }
  return bytes
}

const copyAsciiInto: typeof base.fastEncodeUtf8Into = (text, destination) => {
  const bytes = text.length >= SHORTEST_TO_PACK ? copyAscii(text) : undefined
  if (bytes) destination.set(bytes)
  return bytes && { read: text.length, written: text.length }
}

/** On an interpreter, a fast path wins almost at once. */
export const SHORTEST_FAST_TEXT: number = 8

export const fastEncodeUtf8 = Encoder ? base.fastEncodeUtf8 : copyAscii

export const fastEncodeUtf8Into = Encoder ? base.fastEncodeUtf8Into : copyAsciiInto
