// Finds the name that a mistyped one was meant to be. A wrong suggestion converts to garbage without
// an error, so no suggestion is better than a doubtful one.

/** How many characters must be added, dropped, changed or swapped with their neighbour. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)]
  for (let line = 0; line < from.length; line++) {
    const above = rows[line]
    const row = [line + 1]
    for (let column = 0; column < to.length; column++) {
      const change = above[column] + (from[line] === to[column] ? 0 : 1)
      const isSwap =
        line > 0 && column > 0 && from[line] === to[column - 1] && from[line - 1] === to[column]
      const swap = isSwap ? rows[line - 1][column - 1] + 1 : Infinity
      row.push(Math.min(change, swap, above[column + 1] + 1, row[column] + 1))
    }
    rows.push(row)
  }
  return rows[from.length][to.length]
}

const lettersAndDigits = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '')

const digitsOf = (name: string): string => name.replace(/\D/g, '')

/** One or two last letters that stand alone name a country or a variant, as in KOI8-T or EUC-TW. */
const variantOf = (name: string): string => /[^a-z]([a-z]{1,2})$/i.exec(name)?.[1] ?? ''

const sorted = (letters: string): string => [...letters.toLowerCase()].sort().join('')

const SHORTEST_FOR_ONE_SLIP = 4
const SHORTEST_FOR_TWO_SLIPS = 8

/** Two slips need a number to pin the name down: MacRomania is not a mistyped MacRoman. */
function slipsAllowedIn(spelling: string): number {
  if (spelling.length >= SHORTEST_FOR_TWO_SLIPS && digitsOf(spelling)) return 2
  return spelling.length >= SHORTEST_FOR_ONE_SLIP ? 1 : 0
}

/**
 * The nearest of `names` that differs from `typed` by a slip or two in its letters, and not in its
 * number or variant. The first of equals wins.
 */
export function nearMiss(typed: string, names: string[]): string | undefined {
  const spelling = lettersAndDigits(typed)
  const variant = sorted(variantOf(typed))
  const slips = slipsAllowedIn(spelling)

  let nearest: string | undefined
  let least = slips + 1
  for (const name of names) {
    const candidate = lettersAndDigits(name)
    if (Math.abs(candidate.length - spelling.length) > slips) continue
    if (digitsOf(candidate) !== digitsOf(spelling)) continue
    if (variant && sorted(candidate.slice(-variant.length)) !== variant) continue
    const cost = distance(spelling, candidate)
    if (cost < least) [nearest, least] = [name, cost]
  }
  return nearest
}
