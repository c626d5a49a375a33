import { newView } from '../../support/views.js'
import { builtInUtf8 } from '../built-ins/text-decoder.js'
import type { FastDecode } from '../contract.js'
import { FEWEST_BYTES_IN_ASCII_RUN } from './tuning.js'

/** How many of the bytes are ASCII before any other. It tests 16 at a time while it can. */
function countAscii(bytes: Uint8Array): number {
  const { buffer, byteOffset, length } = bytes
  const words = new DataView(buffer, byteOffset, length)
  const wordAt = (at: number) => words.getInt32(at, true)
  let at = 0
  for (; at + 16 <= length; at += 16) {
    if ((wordAt(at) | wordAt(at + 4) | wordAt(at + 8) | wordAt(at + 12)) & 0x80808080) break
  }
  while (at < length && bytes[at] < 0x80) at++
  return at
}

/** Gives the ASCII that comes next to the engine's UTF-8 decoder, which copies it. */
export const decodeAsciiRun: FastDecode = (bytes, end, reading) => {
  const { read } = reading
  if (end - read < FEWEST_BYTES_IN_ASCII_RUN) return undefined
  const count = countAscii(newView(bytes, read, end))
  return count < FEWEST_BYTES_IN_ASCII_RUN ? '' : builtInUtf8(bytes, read + count, reading)
}
