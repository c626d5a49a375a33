/**
 * The message gives a position and never quotes the text, which may be a secret such as a private
 * key.
 */
export const malformedError = (format: string, position: number, cause: string): SyntaxError =>
  Object.assign(new SyntaxError(`Invalid ${format} at position ${position}: ${cause}`), {
    position,
  })

export const INVALID_CHARACTER = 'the character is not in the alphabet'

export const CUT_SHORT = 'the text ends in the middle of a byte'

export const STRAY_BITS = 'the last character has stray bits'

/**
 * Takes an error from decoding one piece of a text, and returns it with its position in the whole
 * text.
 */
export function relocated(error: unknown, place: (positionInPiece: number) => number): unknown {
  if (!(error instanceof SyntaxError && 'position' in error)) return error
  const position = place(error.position as number)
  const message = error.message.replace(/position \d+/, `position ${position}`)
  return Object.assign(new SyntaxError(message), { position })
}
