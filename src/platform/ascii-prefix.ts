import { newView } from './views.js'

/** Below this, a view of words costs more than it saves. */
const SHORTEST_FOR_WORDS = 128

/** How many bytes at the start of `range` are surely ASCII, found eight words at a step. */
function countByWords(range: Uint8Array): number {
  const unaligned = -range.byteOffset & 3
  if ((range[0] | range[1] | range[2]) >= 0x80) return 0
  const count = ((range.length - unaligned) >>> 5) * 8
  const words = new Int32Array(range.buffer, range.byteOffset + unaligned, count)
  let at = 0
  for (; at < count; at += 8) {
    // prettier-ignore
    const bits =
      words[at] | words[at + 1] | words[at + 2] | words[at + 3] |
      words[at + 4] | words[at + 5] | words[at + 6] | words[at + 7]
    if (bits & 0x80808080) break
  }
  return unaligned + at * 4
}

/**
 * Where the ASCII at `start` ends. Under a quarter of the range would not repay joining its string
 * to the rest, so that gives `start`.
 */
export function asciiPrefixEnd(bytes: Uint8Array, start: number, end: number): number {
  const quarter = start + ((end - start) >>> 2)
  if ((bytes[start] | bytes[quarter]) >= 0x80) return start
  let at = start
  if (end - start >= SHORTEST_FOR_WORDS) at += countByWords(newView(bytes, start, end))
  while (at < end && bytes[at] < 0x80) at++
  return at > quarter ? at : start
}
