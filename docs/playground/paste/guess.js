// Tells which format pasted bytes are in. Hex with a slip in it is still hex, so that the slip is
// reported: nearly any letters would pass for base64.
import { withoutListSyntax } from './read.js'

/** In base64, about one character in three is a hex digit. */
const LEAST_HEX_SHARE = 0.8

function isDecimal(text) {
  if (!/^[\s[({]*-?\d{1,3}(?:[\s,]+-?\d{1,3})*[\s,;\])}]*$/.test(text)) return false
  // Pairs of digits are hex, unless they are written as an array.
  return /^\s*[[({]|\d{3}/.test(text) && !/\b0\d/.test(text)
}

function isHex(text) {
  if (/^\W*(?:0x|Buffer )/i.test(text)) return true
  const words = withoutListSyntax(text).match(/[^\s:-]+/g) ?? []
  const pairs = words.filter(({ length }) => length <= 2)
  if (words.length > 1 && pairs.length >= words.length / 2) return true
  const digits = words.join('')
  if (/[+/=]/.test(digits)) return false
  return digits.replace(/[^\da-f]/gi, '').length >= LEAST_HEX_SHARE * digits.length
}

export function guessFormat(text) {
  if (/\\|^\s*b['"]/.test(text)) return 'backslash'
  if (text.includes('%')) return 'percent'
  if (isDecimal(text)) return 'decimal'
  return isHex(text) ? 'hex' : 'base64'
}
