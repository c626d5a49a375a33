import { signedStep, unpackNumbers } from './packed-numbers.js'

/** The code point of each pointer; 0 where the Standard has null. */
export type Index = Uint32Array

const GAP = 0
const RUN = 1
const FIRST_STEP = 3

/** No index reaches beyond the Supplementary Ideographic Plane. */
const CODE_POINT_LIMIT = 0x30000

/** Unpacks a multi-byte index. See docs/architecture.md for the format. */
export function unpackIndex(packed: string): Index {
  const numbers = unpackNumbers(packed, true)
  const index = new Uint32Array(numbers[0])
  const isUsed = new Uint8Array(CODE_POINT_LIMIT)
  let codePoint = 0
  let pointer = 0
  for (let at = 1, end = numbers.length; at < end;) {
    const token = numbers[at++]
    if (token >= FIRST_STEP) {
      codePoint += signedStep(token - FIRST_STEP)
      index[pointer++] = codePoint
      isUsed[codePoint] = 1
    } else if (token === GAP) {
      pointer += numbers[at++]
    } else {
      const runEnd = pointer + (token === RUN ? numbers[at++] : 1)
      while (pointer < runEnd) {
        if (isUsed[++codePoint]) continue
        index[pointer++] = codePoint
        isUsed[codePoint] = 1
      }
    }
  }
  return index
}
