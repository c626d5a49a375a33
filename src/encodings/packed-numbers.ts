const RADIX = 86

// A number below the first limit is one digit. One that reaches a limit takes a further digit.
const LENGTH_LIMITS = [40, 3136, 69_700, 1e6]

/** Reads the printable digits that every table is stored in. See docs/architecture.md. */
export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = []
  let number = 0
  let limit = 0
  let length = 0
  for (let at = 0, end = packed.length; at < end; at++) {
    // The digits are "]" to "~", then "(" to "[".
    number = limit + (number - limit) * RADIX + ((packed.charCodeAt(at) + 81) % 87)
    limit = LENGTH_LIMITS[length]
    if (number >= limit) length++
    else {
      numbers.push(number)
      number = limit = length = 0
    }
  }
  return numbers
}

/** Turns 0, 1, 2, 3… back into 0, -1, 1, -2… */
export const signedStep = (zigzag: number): number => (zigzag >> 1) ^ -(zigzag & 1)
