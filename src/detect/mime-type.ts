// Reads a Content-Type. A header may be huge, so nothing here makes a list or a copy of its parts.

/** What detection needs of a MIME type. */
export interface MimeType {
  /** The type and subtype in lower case, such as "text/html". */
  readonly essence: string
  readonly charset: string | undefined
}

const ESSENCE = /^[!#$%&'*+\-.^_`|~0-9A-Za-z]+\/[!#$%&'*+\-.^_`|~0-9A-Za-z]+$/
const QUOTED_STRING_TOKENS = /^[\t -~\x80-\xff]*$/
const WHITESPACE = '\t\n\r '
/** Far longer than the name of any charset. */
const LONGEST_LABEL = 256

function skipWhitespace(text: string, start: number): number {
  let at = start
  while (at < text.length && WHITESPACE.includes(text[at])) at++
  return at
}

/** A loop, because a pattern anchored at the end takes quadratic time on a run of spaces. */
function trimEnd(text: string): string {
  let end = text.length
  while (end > 0 && WHITESPACE.includes(text[end - 1])) end--
  return text.slice(0, end)
}

/** The position of the first of `characters` from `start` on, or the end. */
function findAny(text: string, characters: string, start: number): number {
  let at = start
  while (at < text.length && !characters.includes(text[at])) at++
  return at
}

/**
 * The position of the quote that closes the one at `start`, or the end.
 * https://fetch.spec.whatwg.org/#collect-an-http-quoted-string
 */
function findClosingQuote(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return Math.min(at, text.length)
}

/** A parameter's value without its escapes. It is empty if it is too long to name a charset. */
function toLabel(value: string, isQuoted: boolean): string {
  let label = ''
  for (let at = 0; at < value.length; at++) {
    if (isQuoted && value[at] === '\\' && at + 1 < value.length) at++
    // Any amount of white space may surround a label.
    const isSpace = WHITESPACE.includes(value[at])
    if (label.length === LONGEST_LABEL) {
      if (!isSpace) return ''
    } else if (label || !isSpace) label += value[at]
  }
  return label
}

/** The first valid `charset` among the parameters that follow the semicolon at `start`. */
function findCharsetParameter(text: string, start: number): string | undefined {
  for (let at = start; at < text.length;) {
    const nameStart = skipWhitespace(text, at + 1)
    at = findAny(text, ';=', nameStart)
    if (text[at] !== '=') continue
    const name = text.slice(nameStart, at++)
    const isQuoted = text[at] === '"'
    const valueEnd = isQuoted ? findClosingQuote(text, at) : findAny(text, ';', at)
    if (/^charset$/i.test(name)) {
      const value = isQuoted ? text.slice(at + 1, valueEnd) : trimEnd(text.slice(at, valueEnd))
      if ((isQuoted || value) && QUOTED_STRING_TOKENS.test(value)) return toLabel(value, isQuoted)
    }
    at = findAny(text, ';', valueEnd)
  }
  return undefined
}

// https://mimesniff.spec.whatwg.org/#parse-a-mime-type
function parseMimeType(input: string): MimeType | undefined {
  const text = trimEnd(input.slice(skipWhitespace(input, 0)))
  const end = findAny(text, ';', 0)
  const essence = trimEnd(text.slice(0, end))
  if (!ESSENCE.test(essence)) return undefined
  return { essence: essence.toLowerCase(), charset: findCharsetParameter(text, end) }
}

/**
 * The position of the comma that ends the value at `start`, or the end.
 * https://fetch.spec.whatwg.org/#header-value-get-decode-and-split
 */
function findValueEnd(header: string, start: number): number {
  let at = findAny(header, '",', start)
  while (header[at] === '"') at = findAny(header, '",', findClosingQuote(header, at) + 1)
  return at
}

/**
 * Reads one Content-Type, or several that are joined by commas, as `headers.get` joins them.
 * https://fetch.spec.whatwg.org/#concept-header-extract-mime-type
 */
export function extractMimeType(header: string): MimeType | undefined {
  let first: MimeType | undefined
  let last: MimeType | undefined
  for (let start = 0, end = 0; start < header.length; start = end + 1) {
    end = findValueEnd(header, start)
    const type = parseMimeType(header.slice(start, end))
    if (!type || type.essence === '*/*') continue
    if (type.essence !== first?.essence) first = type
    last = { essence: type.essence, charset: type.charset ?? first.charset }
  }
  return last
}

/** Whose rules say how data declares its encoding. With 'unknown', the data's start decides. */
export type Markup = 'html' | 'xml' | 'unknown'

/** Undefined for a type such as text/plain, in which a declaration is mere text. */
export function markupOf(type: MimeType | undefined): Markup | undefined {
  if (!type) return 'unknown'
  const { essence } = type
  if (essence === 'text/html') return 'html'
  // https://mimesniff.spec.whatwg.org/#xml-mime-type
  if (essence.endsWith('+xml') || essence === 'text/xml' || essence === 'application/xml') {
    return 'xml'
  }
  return essence === 'unknown/unknown' || essence === 'application/unknown' ? 'unknown' : undefined
}
