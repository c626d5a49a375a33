// Writes the two formats that src/detect/content/packed.ts reads.

const RADIX = 81
const REPEATS = [4, 16, 64, 256, 1024]

// "]" to "~", then "(" to "[": no quote and no backslash, so a literal needs no escapes.
const digit = (value) => String.fromCharCode(value < 34 ? value + 93 : value + 6)

/**
 * Cells below `levels`, as many to a digit as fit. The five highest digits repeat the last. Runs
 * shorter than `shortestRun` are written out, which in most tables is smaller after gzip.
 */
export function packCells(cells, levels, shortestRun = 16) {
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
    const repeat = run < shortestRun ? -1 : REPEATS.findLastIndex((count) => count <= run)
    packed += digit(repeat < 0 ? values[at] : RADIX + repeat)
    at += REPEATS[repeat] ?? 1
  }
  return packed
}

const LONGEST_STEP = 30
const FIRST_WHOLE = 2 * LONGEST_STEP + 1

/** Numbers as steps from the one before, or whole where the step is long. */
export function packSteps(numbers) {
  const cells = numbers.flatMap((number, at) => {
    const step = number - (numbers[at - 1] ?? 0)
    if (Math.abs(step) <= LONGEST_STEP) return [step + LONGEST_STEP]
    const first = FIRST_WHOLE + Math.floor(number / RADIX)
    if (first < RADIX - 1) return [first, number % RADIX]
    return [RADIX - 1, ...[RADIX ** 2, RADIX, 1].map((unit) => Math.floor(number / unit) % RADIX)]
  })
  return packCells(cells, RADIX)
}
