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

/** A cell is 40 more than the step from the number before, or is 0 in front of a whole number. */
export function unpackSteps(packed: string): number[] {
  const cells = unpackCells(packed)
  const numbers: number[] = []
  let number = 0
  for (let at = 0; at < cells.length; at++) {
    if (cells[at] > 0) number += cells[at] - 40
    else {
      number = cells[at + 1] * RADIX + cells[at + 2]
      at += 2
    }
    numbers.push(number)
  }
  return numbers
}
