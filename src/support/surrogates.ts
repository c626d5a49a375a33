export const isLeadSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800

export const isTrailSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00

/** The scalar value that starts at `index`: U+FFFD for a lone surrogate. */
export function scalarValueAt(text: string, index: number): number {
  const codePoint = text.codePointAt(index)!
  return codePoint >= 0xd800 && codePoint <= 0xdfff ? 0xfffd : codePoint
}

/** Writes one or two code units, and returns the position after them. */
export function writeCodePoint(units: Uint16Array, at: number, codePoint: number): number {
  if (codePoint <= 0xffff) {
    units[at] = codePoint
    return at + 1
  }
  units[at] = 0xd7c0 + (codePoint >> 10)
  units[at + 1] = 0xdc00 + (codePoint & 0x3ff)
  return at + 2
}

/** The length of a chunk of text, less a last lead surrogate that the next chunk may complete. */
export const wholeCharactersEnd = (text: string): number =>
  isLeadSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length

/**
 * A sample for UTF-8 encoders: a control of Latin-1, then a lone surrogate on each side of a pair.
 * It is not one literal, because swc and Deno refuse the way that esbuild prints that.
 */
export const awkwardText = (): string => '\x8a\ud800'.concat('\ud83d\ude00\ud83d')

export const AWKWARD_TEXT_AS_UTF8 = '194,138,239,191,189,240,159,152,128,239,191,189'
