/** What detection needs of a MIME type. */
export interface MimeType {
  /** The type and subtype in lower case, such as "text/html". */
  readonly essence: string
  readonly charset: string | undefined
}

const TOKEN = /^[!#$%&'*+\-.^_`|~0-9A-Za-z]+$/
const QUOTED_STRING_TOKENS = /^[\t -~\x80-\xff]*$/
const WHITESPACE = '\t\n\r '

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

// https://fetch.spec.whatwg.org/#collect-an-http-quoted-string
function readQuoted(text: string, start: number): { value: string; end: number } {
  let value = ''
  let at = start + 1
  for (; at < text.length && text[at] !== '"'; at++) {
    if (text[at] === '\\' && at + 1 < text.length) at++
    value += text[at]
  }
  return { value, end: at + 1 }
}

/** The first valid `charset` among the parameters that follow the semicolon at `start`. */
function findCharsetParameter(text: string, start: number): string | undefined {
  for (let at = start; at < text.length;) {
    const nameStart = skipWhitespace(text, at + 1)
    at = findAny(text, ';=', nameStart)
    if (text[at] !== '=') continue
    const name = text.slice(nameStart, at++)
    const quoted = text[at] === '"' ? readQuoted(text, at) : undefined
    const end = findAny(text, ';', quoted?.end ?? at)
    const value = quoted?.value ?? trimEnd(text.slice(at, end))
    if (/^charset$/i.test(name) && (quoted || value) && QUOTED_STRING_TOKENS.test(value)) {
      return value
    }
    at = end
  }
  return undefined
}

// https://mimesniff.spec.whatwg.org/#parse-a-mime-type
export function parseMimeType(input: string): MimeType | undefined {
  const text = trimEnd(input.slice(skipWhitespace(input, 0)))
  const end = findAny(text, ';', 0)
  const essence = trimEnd(text.slice(0, end))
  const parts = essence.split('/')
  if (parts.length !== 2 || !parts.every((part) => TOKEN.test(part))) return undefined
  return { essence: essence.toLowerCase(), charset: findCharsetParameter(text, end) }
}

// https://fetch.spec.whatwg.org/#header-value-get-decode-and-split
function splitHeader(header: string): string[] {
  const values: string[] = []
  for (let start = 0, at = 0; start <= header.length;) {
    at = findAny(header, '",', at)
    if (header[at] === '"') at = readQuoted(header, at).end
    else {
      values.push(header.slice(start, at))
      start = ++at
    }
  }
  return values
}

/**
 * For a response, whose Content-Type headers are joined by commas if it has several.
 * https://fetch.spec.whatwg.org/#concept-header-extract-mime-type
 */
export function extractMimeType(header: string): MimeType | undefined {
  let first: MimeType | undefined
  let last: MimeType | undefined
  for (const value of splitHeader(header)) {
    const type = parseMimeType(value)
    if (!type || type.essence === '*/*') continue
    if (type.essence !== first?.essence) first = type
    last = { essence: type.essence, charset: type.charset ?? first.charset }
  }
  return last
}

// https://mimesniff.spec.whatwg.org/#xml-mime-type
export const isXml = ({ essence }: MimeType): boolean =>
  essence.endsWith('+xml') || essence === 'text/xml' || essence === 'application/xml'

/** Whether data of this type may declare its own encoding. The last three say nothing of the data. */
export const mayBeMarkup = (type: MimeType): boolean =>
  isXml(type) ||
  ['text/html', 'unknown/unknown', 'application/unknown', '*/*'].includes(type.essence)
