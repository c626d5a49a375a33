import { escapeUnit } from '../support/quote.js'
import { assertFitsInString } from '../support/string-limit.js'
import { assertString } from './shared/arguments.js'

export interface EscapeOptions {
  /** Characters to leave as they are, such as '\n\t'. */
  keep?: string | undefined
}

const ESCAPE = /\\u(?:([0-9a-fA-F]{4})|\{([0-9a-fA-F]+)\})/g

// Matches a surrogate pair, any other code unit that is not printable ASCII, or a backslash that
// would be read as the start of an escape.
const TO_ESCAPE =
  /[\ud800-\udbff][\udc00-\udfff]|[^ -~]|\\(?=u(?:[0-9a-fA-F]{4}|\{[0-9a-fA-F]+\}))/g

const PIECES_PER_BLOCK = 0x10000

/**
 * Does the job of `text.replace`, in blocks. V8's own collects every match first, and crashes the
 * process if there are too many.
 */
function replaceAll(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  const blocks = []
  let pieces = []
  let end = 0
  let length = 0
  pattern.lastIndex = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const replacement = replace(match)
    pieces.push(text.slice(end, match.index), replacement)
    length += match.index - end + replacement.length
    end = pattern.lastIndex
    if (pieces.length < PIECES_PER_BLOCK) continue
    assertFitsInString(length)
    blocks.push(pieces.join(''))
    pieces = []
  }
  assertFitsInString(length + text.length - end)
  return blocks.concat(pieces, text.slice(end)).join('')
}

/**
 * Writes controls and non-ASCII as `\uXXXX`. So that `unescapeUnicode` gives the text back, it does
 * the same to a backslash that would read as the start of an escape.
 *
 * @example
 * escapeUnicode('é\n', { keep: '\n' }) // => '\\u00e9\n'
 */
export function escapeUnicode(text: string, options?: EscapeOptions | null): string {
  assertString(text)
  const keep = options?.keep ?? ''
  assertString(keep, 'characters to keep')
  const kept = new Set(keep)
  return replaceAll(text, TO_ESCAPE, ([character]) =>
    kept.has(character) ? character : character.split('').map(escapeUnit).join(''),
  )
}

/**
 * Reads `\uXXXX` and `\u{…}`, and leaves anything else alone.
 *
 * @example
 * unescapeUnicode('\\u00e9 \\u{1F600} \\n') // => 'é 😀 \\n'
 */
export function unescapeUnicode(text: string): string {
  assertString(text)
  return replaceAll(text, ESCAPE, ([escape, fourDigits, anyDigits]) => {
    const codePoint = parseInt(fourDigits ?? anyDigits, 16)
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : escape
  })
}
