// The index for gb18030's four-byte sequences. It is a list of ranges, in each of which consecutive
// pointers map to consecutive code points.
import { packedGb18030Ranges } from '../../../tables/gb18030-ranges.js'
import { once } from '../../support/once.js'
import { unpackNumbers } from './packed-numbers.js'

/** The first pointer and the first code point of each range. */
export const ranges = once(() => {
  const steps = unpackNumbers(packedGb18030Ranges)
  const pointers = [steps[0]]
  const codePoints = [steps[1]]
  for (let range = 1; range < steps.length / 2; range++) {
    pointers.push(pointers[range - 1] + steps[range * 2])
    codePoints.push(codePoints[range - 1] + steps[range * 2 + 1])
  }
  return { pointers, codePoints }
})

/** The last range that starts at or before `value`. */
function findRange(value: number, starts: number[]): number {
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (starts[middle] <= value) low = middle
    else high = middle - 1
  }
  return low
}

/** The range used last. It is tried first, because a text's characters are mostly of one script. */
let recent = 0

function translate(value: number, from: number[], to: number[]): number {
  const isInRecent =
    from[recent] <= value && (recent === from.length - 1 || value < from[recent + 1])
  if (!isInRecent) recent = findRange(value, from)
  return to[recent] + value - from[recent]
}

// https://encoding.spec.whatwg.org/#index-gb18030-ranges-code-point, with 0 for null
export function rangesCodePoint(pointer: number): number {
  if ((pointer > 39_419 && pointer < 189_000) || pointer > 1_237_575) return 0
  if (pointer === 7457) return 0xe7c7
  const { pointers, codePoints } = ranges()
  return translate(pointer, pointers, codePoints)
}

// https://encoding.spec.whatwg.org/#index-gb18030-ranges-pointer
export function rangesPointer(codePoint: number): number {
  if (codePoint === 0xe7c7) return 7457
  const { pointers, codePoints } = ranges()
  return translate(codePoint, codePoints, pointers)
}
