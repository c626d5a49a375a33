/** Never quotes the text, which may be a key. */
export const malformedError = (format: string, position: number, cause: string): SyntaxError =>
  Object.assign(new SyntaxError(`Invalid ${format} at position ${position}: ${cause}`), {
    position,
  })

export const STRANGER = 'the character is not in the alphabet'

export const CUT_SHORT = 'the text ends in the middle of a byte'

export const STRAY_BITS = 'the last character has stray bits'
