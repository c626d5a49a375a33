// After a match, any script can read the whole text from `RegExp.input`. A caller's text may be a
// key, so it meets a pattern only here, where an empty match follows to take its place.

const EMPTY = /^/

/** Always true. Callers must use the result, or bundlers drop the call as having no effect. */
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
