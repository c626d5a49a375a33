import type { FastEncodeScan } from './fast-paths.js'

const SHORTEST_TEXT = 64

/** `sequences` gives each code unit's byte, its two as `lead << 8 | trail`, or 0. */
export function fastTableScan(
  sequences: () => Uint16Array,
  isSingleByte: boolean,
): FastEncodeScan | undefined {
  if (!isSingleByte) return undefined
  // One index and one test for each unit, where the general loop has two of each.
  return (text, end, bytes, cursor) => {
    const count = end - cursor.read
    if (count < SHORTEST_TEXT) return
    const table = sequences()
    const block = text.slice(cursor.read, end)
    const room = bytes.subarray(cursor.written)
    let at = 0
    while (at < count && (room[at] = table[block.charCodeAt(at)])) at++
    cursor.read += at
    cursor.written += at
  }
}
