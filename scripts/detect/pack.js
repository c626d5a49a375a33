// Writes the two formats that src/detect/content/packed.ts reads.

const RADIX = 81
const REPEATS = [4, 16, 64, 256, 1024]

// "]" to "~", then "(" to "[": no quote and no backslash, so a literal needs no escapes.
const digit = (value) => String.fromCharCode(value < 34 ? value + 93 : value + 6)

/** Cells below `levels`, as many to a digit as fit. The five highest digits repeat the last. */
export function packCells(cells, levels) {
  let perDigit = 1
  while (levels ** (perDigit + 1) <= RADIX) perDigit++
  const values = []
  for (let at = 0; at < cells.length; at += perDigit) {
    const group = cells.slice(at, at + perDigit)
    if (!group.every((cell) => cell >= 0 && cell < levels)) {
      throw new RangeError(`Cannot pack ${group}`)
    }
    values.push(group.reduceRight((value, cell) => value * levels + cell, 0))
  }
  let packed = ''
  for (let at = 0; at < values.length;) {
    let run = 0
    while (at > 0 && values[at + run] === values[at - 1]) run++
    const repeat = REPEATS.findLastIndex((count) => count <= run)
    packed += digit(repeat < 0 ? values[at] : RADIX + repeat)
    at += REPEATS[repeat] ?? 1
  }
  return packed
}

/** Numbers as steps from the one before. A long step is a 0, then the number in two cells. */
export function packSteps(numbers) {
  const cells = numbers.flatMap((number, at) => {
    const step = number - (numbers[at - 1] ?? 0)
    return Math.abs(step) < 40 ? [step + 40] : [0, Math.floor(number / RADIX), number % RADIX]
  })
  return packCells(cells, RADIX)
}
