// Counts lines and columns from 1, as editors do. A column is a character, not a code unit.

const LF = 0x0a
const CR = 0x0d

export const START = { line: 1, column: 1, isAfterCr: false }

/** The position after `text`, which may be cut anywhere. LF, CR and CR LF each end one line. */
export function advance({ line, column, isAfterCr }, text) {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at)
    if (unit === CR || unit === LF) {
      if (unit === CR || !isAfterCr) line++
      column = 1
    } else if (unit < 0xd800 || unit > 0xdbff) column++
    isAfterCr = unit === CR
  }
  return { line, column, isAfterCr }
}
