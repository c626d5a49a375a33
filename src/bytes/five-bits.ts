// Five bits to a symbol, in any alphabet: what base32 and bech32 share.
import type { Alphabet } from '../platform/alphabet.js'
import { fastBase32 } from '../platform/base32.js'
import type { PaddedFormat } from './padded.js'
import { symbolWriter, type WritePairs } from './symbols.js'

// Past the end of the array, the missing bytes of the last group read as zeros.
const writePairs: WritePairs = (bytes, start, end, pairs, output) => {
  for (let read = start, written = 0; read < end; read += 5, written += 4) {
    const middle = bytes[read + 2]
    const high = (bytes[read] << 12) | (bytes[read + 1] << 4) | (middle >> 4)
    const low = ((middle & 0xf) << 16) | (bytes[read + 3] << 8) | bytes[read + 4]
    output[written] = pairs[high >> 10]
    output[written + 1] = pairs[high & 0x3ff]
    output[written + 2] = pairs[low >> 10]
    output[written + 3] = pairs[low & 0x3ff]
  }
}

const readGroups: PaddedFormat['readGroups'] = (text, start, end, values, bytes) => {
  for (let read = start, written = (start >> 3) * 5; read < end; read += 8, written += 5) {
    const high =
      (values[text.charCodeAt(read)] << 15) |
      (values[text.charCodeAt(read + 1)] << 10) |
      (values[text.charCodeAt(read + 2)] << 5) |
      values[text.charCodeAt(read + 3)]
    const low =
      (values[text.charCodeAt(read + 4)] << 15) |
      (values[text.charCodeAt(read + 5)] << 10) |
      (values[text.charCodeAt(read + 6)] << 5) |
      values[text.charCodeAt(read + 7)]
    if ((high | low) < 0) return false
    bytes[written] = high >> 12
    bytes[written + 1] = high >> 4
    bytes[written + 2] = (high << 4) | (low >> 16)
    bytes[written + 3] = low >> 8
    bytes[written + 4] = low
  }
  return true
}

/** `lookalikes` stand for the first symbols, position for position. */
export function fiveBitFormat(name: string, alphabet: Alphabet): PaddedFormat {
  const writeSymbols = symbolWriter(alphabet, writePairs)
  return { name, alphabet, groupLength: 8, fast: fastBase32(alphabet), writeSymbols, readGroups }
}
