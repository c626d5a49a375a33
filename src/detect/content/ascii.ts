export const LINE_FEED = 0x0a
export const ESCAPE = 0x1b
export const SPACE = 0x20

/** Printable ASCII, or white space from tab to carriage return. */
export const isPlain = (byte: number): boolean =>
  byte < 0x7f && (byte >= SPACE || (byte >= 0x09 && byte <= 0x0d))

/** A control that text does without. Terminals use backspace and escape. */
export const isOddControl = (byte: number): boolean =>
  byte < SPACE && (byte < 0x08 || byte > 0x0d) && byte !== ESCAPE

/** The controls that part fields and records: ASCII's own four, and the three of Hive and FIX. */
export const isSeparator = (byte: number): boolean =>
  (byte >= 0x01 && byte <= 0x03) || (byte >= 0x1c && byte <= 0x1f)

export const isLowerCase = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a
export const isLetter = (byte: number): boolean => isLowerCase(byte | 0x20)
export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39

/** The bits that an ASCII letter costs in a reading that has no model of Latin letters. */
export const FOREIGN_LETTER_COST = 4.75
