// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
// The functions here read a string with one character for each byte, and ASCII in lower case.
import type { EncodingFacts } from './encoding-facts.js'

/** Undefined for a label that is to be passed over. */
export type FindEncoding = (label: string) => EncodingFacts | undefined

const SPACE = '\t\n\f\r '

interface Scanner {
  readonly text: string
  at: number
}

/** Moves past any of `characters`. */
function skip(scanner: Scanner, characters: string): void {
  const { text } = scanner
  while (scanner.at < text.length && characters.includes(text[scanner.at])) scanner.at++
}

/** Moves to the next of `characters` or to the end, and returns what it passed. */
function readUntil(scanner: Scanner, characters: string): string {
  const { text, at: start } = scanner
  while (scanner.at < text.length && !characters.includes(text[scanner.at])) scanner.at++
  return text.slice(start, scanner.at)
}

// https://html.spec.whatwg.org/multipage/parsing.html#concept-get-attributes-when-sniffing
function readAttribute(scanner: Scanner): { name: string; value: string } | undefined {
  const { text } = scanner
  skip(scanner, `${SPACE}/`)
  if (scanner.at >= text.length || text[scanner.at] === '>') return undefined
  // The first character belongs to the name even if it is "=".
  const name = text[scanner.at++] + readUntil(scanner, `${SPACE}/>=`)
  skip(scanner, SPACE)
  if (text[scanner.at] !== '=') return { name, value: '' }
  scanner.at++
  skip(scanner, SPACE)
  const quote = text[scanner.at]
  if (quote !== '"' && quote !== "'") return { name, value: readUntil(scanner, `${SPACE}>`) }
  scanner.at++
  const value = readUntil(scanner, quote)
  scanner.at++
  return { name, value }
}

/** Reads up to the tag's ">". Of two attributes with one name, the first counts. */
function readAttributes(scanner: Scanner): Map<string, string> {
  const attributes = new Map<string, string>()
  for (let next = readAttribute(scanner); next; next = readAttribute(scanner)) {
    if (!attributes.has(next.name)) attributes.set(next.name, next.value)
  }
  return attributes
}

// https://html.spec.whatwg.org/multipage/urls-and-fetching.html#algorithm-for-extracting-a-character-encoding-from-a-meta-element
function labelInContent(content: string): string | undefined {
  const value = /charset[\t\n\f\r ]*=[\t\n\f\r ]*([^]*)/.exec(content)?.[1]
  if (!value) return undefined
  if (value[0] !== '"' && value[0] !== "'") return readUntil({ text: value, at: 0 }, `${SPACE};`)
  const end = value.indexOf(value[0], 1)
  return end < 0 ? undefined : value.slice(1, end)
}

/** `charset` beats `content` in either order, and `content` counts only beside its pragma. */
const labelOfMeta = (attributes: Map<string, string>): string | undefined =>
  attributes.get('charset') ??
  (attributes.get('http-equiv') === 'content-type'
    ? labelInContent(attributes.get('content') ?? '')
    : undefined)

/** The encoding of the first `<meta>` that names one and that ends within `text`. */
export function findMetaEncoding(text: string, resolve: FindEncoding): EncodingFacts | undefined {
  const scanner = { text, at: 0 }
  for (; (scanner.at = text.indexOf('<', scanner.at)) >= 0; scanner.at++) {
    const opening = text.slice(scanner.at, scanner.at + '<meta '.length)
    if (opening.startsWith('<!--')) {
      // The dashes that open a comment may also close it, as in "<!-->".
      const close = text.indexOf('-->', scanner.at + 2)
      if (close < 0) return undefined
      scanner.at = close + 2
    } else if (/^<meta[\t\n\f\r /]/.test(opening)) {
      scanner.at += '<meta'.length
      const label = labelOfMeta(readAttributes(scanner))
      if (scanner.at >= text.length) return undefined
      const encoding = label && resolve(label)
      if (encoding) return encoding.name === 'x-user-defined' ? resolve('windows-1252') : encoding
    } else if (/^<\/?[a-z]/.test(opening)) {
      readUntil(scanner, `${SPACE}>`)
      readAttributes(scanner)
    } else if (/^<[!/?]/.test(opening)) readUntil(scanner, '>')
  }
  return undefined
}
