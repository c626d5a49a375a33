// After a successful match, any script can read the whole text from the legacy `RegExp.input`. A
// caller's text may be secret, so match it through these functions, which then match an empty
// string to overwrite that property.

const EMPTY = /^/

/**
 * Always returns true. Callers must use the result, or bundlers drop the call as having no effect.
 */
const forgetLastMatch = (): boolean => EMPTY.test('')

export const matches = (text: string, pattern: RegExp): boolean =>
  pattern.test(text) && forgetLastMatch()

/** As `text.search`. */
export function search(text: string, pattern: RegExp): number {
  const index = text.search(pattern)
  return index >= 0 && forgetLastMatch() ? index : -1
}

/** As `text.replace`. */
export function replace(text: string, pattern: RegExp, replacement: string): string {
  const result = text.replace(pattern, replacement)
  return forgetLastMatch() ? result : text
}
