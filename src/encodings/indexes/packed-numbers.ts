/**
 * Reads the printable digits that every table is stored in. See docs/architecture.md. With
 * `isFolded`, the digits after each number's first are read from the end of the string.
 */
export function unpackNumbers(packed: string, isFolded?: boolean): Uint32Array {
  const RADIX = 86
  // Numbers vary in length. One that is below the first limit has one digit, and each limit that it
  // reaches adds another.
  const LENGTH_LIMITS = [40, 3136, 69_700, 1e6]
  const numbers = new Uint32Array(packed.length)
  let count = 0
  let number = 0
  let limit = 0
  let length = 0
  for (let at = 0, end = packed.length; at < end;) {
    // The digits are "]" to "~", then "(" to "[".
    const code = packed.charCodeAt(length && isFolded ? --end : at++)
    number = limit + (number - limit) * RADIX + (code > 92 ? code - 93 : code - 6)
    limit = LENGTH_LIMITS[length]
    if (number >= limit) length++
    else {
      numbers[count++] = number
      number = limit = length = 0
    }
  }
  return numbers.slice(0, count)
}

/** Turns 0, 1, 2, 3… back into 0, -1, 1, -2… */
export const signedStep = (zigzag: number): number => (zigzag >> 1) ^ -(zigzag & 1)
