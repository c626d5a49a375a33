// Finding the few characters that an edition treats differently.

const escape = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`

/** Matches each of these code units. */
export const eachOf = (units: number[]): RegExp =>
  new RegExp(`[${units.map(escape).join('')}]`, 'g')

/** A search for one character is so much quicker than a pattern that several of them are too. */
const MOST_SEARCHES = 8

export function containsAnyOf(units: number[]): (text: string) => boolean {
  if (units.length > MOST_SEARCHES) {
    const pattern = eachOf(units)
    return (text) => text.search(pattern) >= 0
  }
  const characters = units.map((unit) => String.fromCharCode(unit))
  return (text) => characters.some((character) => text.includes(character))
}
