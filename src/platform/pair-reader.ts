// Newer Hermes has a TextEncoder, which copies out a whole string in one call.
import type { Alphabet, DecodeStart } from './alphabet.js'
import { IS_LITTLE_ENDIAN } from './bytes.js'
import { Encoder, nativeEncoder } from './native-encoder.js'
import { once } from './once.js'

/** The value of each two symbols, keyed by their bytes as a little-endian word; else -1. */
function pairValues({ bits, values }: Alphabet): Int16Array {
  const table = values()
  const codes = [...Array(128).keys()].filter((code) => table[code] >= 0)
  const pairs = new Int16Array(0x10000).fill(-1)
  for (const first of codes) {
    for (const second of codes) {
      pairs[first | (second << 8)] = (table[first] << bits) | table[second]
    }
  }
  return pairs
}

/** Reads base32 or base64, eight symbols at a time; undefined without the engine's TextEncoder. */
export function pairReader(alphabet: Alphabet): DecodeStart | undefined {
  if (!Encoder || !IS_LITTLE_ENDIAN) return undefined
  const lookups = once(() => pairValues(alphabet))
  return (text, end, bytes) => {
    const codes = nativeEncoder()?.encode(text)
    if (!codes) return 0
    const { bits } = alphabet
    const shift = 2 * bits
    const pairs = lookups()
    const count = (end >> 3) * 4
    const words = new Uint16Array(codes.buffer, 0, count)
    let read = 0
    for (let written = 0; read < count; read += 4) {
      const high = (pairs[words[read]] << shift) | pairs[words[read + 1]]
      const low = (pairs[words[read + 2]] << shift) | pairs[words[read + 3]]
      if ((high | low) < 0) break
      if (bits === 5) {
        bytes[written++] = high >> 12
        bytes[written++] = high >> 4
        bytes[written++] = high * 16 + (low >> 16)
      } else {
        bytes[written++] = high >> 16
        bytes[written++] = high >> 8
        bytes[written++] = high
        bytes[written++] = low >> 16
      }
      bytes[written++] = low >> 8
      bytes[written++] = low
    }
    // The text may be a key.
    codes.fill(0)
    return read * 2
  }
}
