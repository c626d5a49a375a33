/** A code unit as `\uXXXX`. */
export const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

const LONGEST_QUOTE = 40

/**
 * Quotes the start of a user's text for an error message. All but printable ASCII is escaped, so
 * that the text cannot send commands to a terminal.
 */
export const quote = (text: string): string =>
  JSON.stringify(text.slice(0, LONGEST_QUOTE)).replace(/[^ -~]/g, escapeUnit) +
  (text.length > LONGEST_QUOTE ? '...' : '')
