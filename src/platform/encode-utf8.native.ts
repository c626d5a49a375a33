import { type Bytes, IS_LITTLE_ENDIAN } from './bytes.js'
import { isAsciiText } from './char-codes.js'
import * as base from './encode-utf8.js'
import { Encoder } from './native-encoder.js'
import { newView } from './views.js'

/** Below this, binding and making a view cost more than they save. */
const SHORTEST_TO_PACK = 56

/** ASCII has a known length, so it is written in place, four characters to a store. */
function copyAscii(text: string): Bytes | undefined {
  // From here on, a test is cheap beside a copy that ends in vain.
  const SHORTEST_TO_TEST = 1024
  const { length } = text
  if (text.charCodeAt(0) >= 0x80) return undefined
  if (length >= SHORTEST_TO_TEST && !isAsciiText(text)) return undefined
  const bytes = new Uint8Array(length)
  let last = -1
  if (length >= SHORTEST_TO_PACK && IS_LITTLE_ENDIAN) {
    const codeAt = text.charCodeAt.bind(text)
    const count = length >> 2
    const words = new Uint32Array(bytes.buffer, 0, count)
    for (let at = 0; at < count; at++) {
      const first = codeAt(++last)
      const second = codeAt(++last)
      const third = codeAt(++last)
      const fourth = codeAt(++last)
      if (first >= 0x80 || second >= 0x80 || third >= 0x80 || fourth >= 0x80) {
        return void bytes.fill(0)
      }
      words[at] = first + second * 0x100 + third * 0x10000 + fourth * 0x1000000
    }
  }
  while (++last < length) {
    if ((bytes[last] = text.charCodeAt(last)) >= 0x80) return void bytes.fill(0)
  }
  return bytes
}

const copyAsciiInto: typeof base.fastEncodeUtf8Into = (source, count, destination) => {
  const bytes = count >= SHORTEST_TO_PACK && copyAscii(source.slice(0, count))
  if (!bytes) return undefined
  newView(destination).set(bytes)
  bytes.fill(0)
  return { read: count, written: count }
}

/** On an interpreter, a fast path wins almost at once. */
export const SHORTEST_FAST_TEXT: number = 4

export const fastEncodeUtf8 = Encoder ? base.fastEncodeUtf8 : copyAscii

export const fastEncodeUtf8Into = Encoder ? base.fastEncodeUtf8Into : copyAsciiInto
