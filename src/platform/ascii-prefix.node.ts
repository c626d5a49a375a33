import * as base from './ascii-prefix.js'
import { looksAscii } from './node-ascii.js'
import { canScan, isAscii } from './node-buffer.js'
import { rangeOf } from './views.js'

const SHORTEST_TO_TEST = 64

// Buffer's test is several times as fast as the loop, but says only all or nothing.
export const asciiPrefixEnd: typeof base.asciiPrefixEnd = (bytes, start, end) => {
  if (end - start < SHORTEST_TO_TEST || !canScan()) return base.asciiPrefixEnd(bytes, start, end)
  return looksAscii(bytes, start, end) && isAscii(rangeOf(bytes, start, end)) ? end : start
}
