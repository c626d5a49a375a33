/** A code unit as `\uXXXX`. */
export const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Quotes a user's text for a message, so that no terminal or log takes it for a control. */
export const quote = (text: string): string => JSON.stringify(text).replace(/[^ -~]/g, escapeUnit)
