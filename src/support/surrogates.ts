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

/**
 * The length of a chunk of text, leaving out a final lead surrogate whose trail may start the next
 * chunk.
 */
export const wholeCharactersEnd = (text: string): number =>
  isLeadSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length

/**
 * Probes a UTF-8 encoder with a Latin-1 control character and with surrogates, after `padding` ASCII
 * letters. Each is also tried alone, because an engine may switch to more careful code at the first
 * one that it meets, which would hide a bug in the others.
 */
export function encodesAwkwardText(encode: (text: string) => Uint8Array, padding: number): boolean {
  const encodes = (text: string, bytes: string) =>
    `${encode('A'.repeat(padding) + text).slice(padding)}` === bytes
  return (
    encodes('\x8a', '194,138') &&
    encodes('\ud83d', '239,191,189') &&
    encodes('\ude00', '239,191,189') &&
    // Two literals, because esbuild prints a single one in a form that swc and Deno refuse.
    encodes('\ud800'.concat('\ud83d\ude00'), '239,191,189,240,159,152,128')
  )
}
