// Reads the model's strings, which scripts/detect/pack.js writes.

const RADIX = 81

/** Each digit holds as many cells below `levels` as fit, and the last may be padded with zeros. */
export function unpackCells(packed: string, levels = RADIX): number[] {
  const cells: number[] = []
  let value = 0
  for (let at = 0; at < packed.length; at++) {
    // The digits are "]" to "~", then "(" to "[".
    const code = packed.charCodeAt(at)
    const digit = code > 92 ? code - 93 : code - 6
    if (digit < RADIX) value = digit
    // The five highest digits repeat the last one 4, 16, 64, 256 or 1,024 times.
    for (let count = digit < RADIX ? 1 : 4 << (2 * (digit - RADIX)); count > 0; count--) {
      for (let unit = 1; unit * levels <= RADIX; unit *= levels) {
        cells.push(((value / unit) | 0) % levels)
      }
    }
  }
  return cells
}

const LONGEST_STEP = 30
const FIRST_WHOLE = 2 * LONGEST_STEP + 1

/**
 * A low cell is a step from the number before. A high one starts a whole number of two cells, and
 * the highest stands in front of one of three.
 */
export function unpackSteps(packed: string): number[] {
  const cells = unpackCells(packed)
  const numbers: number[] = []
  let number = 0
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at]
    if (cell < FIRST_WHOLE) number += cell - LONGEST_STEP
    else if (cell < RADIX - 1) number = (cell - FIRST_WHOLE) * RADIX + cells[++at]
    else number = (cells[++at] * RADIX + cells[++at]) * RADIX + cells[++at]
    numbers.push(number)
  }
  return numbers
}
