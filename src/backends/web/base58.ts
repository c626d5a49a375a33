// Changing the base of a long number, whose digits are given and returned most significant first.
import { FEWEST_DIGITS_FOR_BIGINT } from './tuning.js'

/** `base`, its square, the square of that, and so on. */
function squarings(base: number, count: number): bigint[] {
  const powers = [BigInt(base)]
  while (powers.length < count) powers.push(powers[powers.length - 1] * powers[powers.length - 1])
  return powers
}

const halvings = (length: number): number => Math.ceil(Math.log2(length))

function joinDigits(digits: number[], base: number): bigint {
  let parts = digits.map(BigInt).reverse()
  for (const power of squarings(base, halvings(digits.length))) {
    const joined = []
    for (let at = 0; at < parts.length; at += 2) {
      joined.push(at + 1 < parts.length ? parts[at] + parts[at + 1] * power : parts[at])
    }
    parts = joined
  }
  return parts[0]
}

function splitDigits(value: bigint, base: number, mostDigits: number): number[] {
  let parts = [value]
  for (const power of squarings(base, halvings(mostDigits)).reverse()) {
    const halves = []
    for (const part of parts) {
      const high = part / power
      if (halves.length > 0 || high) halves.push(high)
      halves.push(part - high * power)
    }
    parts = halves
  }
  return parts.map(Number)
}

/** Undefined to decline: for short numbers, without BigInt, or beyond the engine's largest. */
export function fastRebase(digits: number[], from: number, to: number): number[] | undefined {
  if (digits.length < FEWEST_DIGITS_FOR_BIGINT) return undefined
  try {
    return splitDigits(
      joinDigits(digits, from),
      to,
      (digits.length * Math.log(from)) / Math.log(to) + 1,
    )
  } catch {
    return undefined
  }
}
