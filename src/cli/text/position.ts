// Counts lines and columns as an editor does, in text that comes in chunks.

const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d
const NEXT_LINE = 0x85

export interface Position {
  /** Both count from 1. A column is a code point. */
  line: number
  column: number
  /** Whether a line feed here would only complete a CRLF. */
  followsReturn: boolean
}

export const startOfText = (): Position => ({ line: 1, column: 1, followsReturn: false })

/**
 * Moves `position` over a range of `text`. NEL is EBCDIC's line end, but elsewhere editors take it
 * for an ordinary character.
 */
export function advance(
  position: Position,
  text: string,
  start: number,
  end: number,
  isEbcdic: boolean,
): void {
  const otherLineFeed = isEbcdic ? NEXT_LINE : LINE_FEED
  let { line, column, followsReturn } = position
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at)
    const isLineFeed = unit === LINE_FEED || unit === otherLineFeed
    if (isLineFeed || unit === CARRIAGE_RETURN) {
      if (!isLineFeed || !followsReturn) line++
      column = 1
    } else if (unit < 0xdc00 || unit > 0xdfff) {
      column++
    }
    followsReturn = unit === CARRIAGE_RETURN
  }
  position.line = line
  position.column = column
  position.followsReturn = followsReturn
}
