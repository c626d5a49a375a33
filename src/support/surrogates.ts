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
 * Whether `encode` gives the UTF-8 of awkward text behind `padding` ASCII letters. Each difficulty
 * also stands alone, since an engine may turn to more careful code at the first that it meets.
 */
export function encodesAwkwardText(encode: (text: string) => Uint8Array, padding: number): boolean {
  const samples = [
    ['\x8a', '194,138'],
    ['\ud83d', '239,191,189'],
    ['\ude00', '239,191,189'],
    // It is not one literal, because swc and Deno refuse the way that esbuild prints that.
    ['\ud800'.concat('\ud83d\ude00'), '239,191,189,240,159,152,128'],
  ]
  return samples.every(
    ([text, bytes]) => `${encode('A'.repeat(padding) + text).slice(padding)}` === bytes,
  )
}
