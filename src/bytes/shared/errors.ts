/** Never quotes the text, which may be a key. */
export const malformedError = (format: string, position: number, cause: string): SyntaxError =>
  Object.assign(new SyntaxError(`Invalid ${format} at position ${position}: ${cause}`), {
    position,
  })

export const INVALID_CHARACTER = 'the character is not in the alphabet'

export const CUT_SHORT = 'the text ends in the middle of a byte'

export const STRAY_BITS = 'the last character has stray bits'

/** `error`, which came from a piece of a text, with its position in the whole. */
export function relocated(error: unknown, place: (positionInPiece: number) => number): unknown {
  if (!(error instanceof SyntaxError && 'position' in error)) return error
  const position = place(error.position as number)
  const message = error.message.replace(/position \d+/, `position ${position}`)
  return Object.assign(new SyntaxError(message), { position })
}
