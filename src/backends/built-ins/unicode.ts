// For the engines' UTF-8 and UTF-16 code: samples to probe it with, and where its input may end.

/** A BOM, an emoji, then sequences that are overlong, a surrogate, too high and cut short. */
export const UTF8_SAMPLE = [
  239, 187, 191, 240, 159, 152, 128, 240, 128, 128, 237, 160, 244, 144, 240, 144, 128, 65, 226, 130,
]

export const UTF8_SAMPLE_TEXT =
  '\ufeff\ud83d\ude00\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffdA\ufffd'

/** In big-endian order: a BOM, a lone lead surrogate, a pair, a lone trail and a letter. */
const UTF16_SAMPLE = [254, 255, 216, 0, 216, 61, 222, 0, 220, 0, 0, 65]

export const utf16Sample = (isBigEndian: boolean): number[] =>
  UTF16_SAMPLE.map((_, at) => UTF16_SAMPLE[isBigEndian ? at : at ^ 1])

export const UTF16_SAMPLE_TEXT = '\ufeff\ufffd\ud83d\ude00\ufffdA'

/** `end`, less a last sequence that it may cut short. A cut in front of a lead byte is always safe. */
export const wholeUtf8End = (bytes: Uint8Array, end: number): number =>
  end - (bytes[end - 1] >= 0xc0 ? 1 : bytes[end - 2] >= 0xe0 ? 2 : bytes[end - 3] >= 0xf0 ? 3 : 0)

/** `end`, less an odd byte and a last lead surrogate. */
export function wholeUtf16End(
  bytes: Uint8Array,
  start: number,
  end: number,
  isBigEndian: boolean,
): number {
  const evenEnd = end - ((end - start) % 2)
  const lastHighByte = bytes[evenEnd - (isBigEndian ? 2 : 1)]
  return lastHighByte >> 2 === 0xd8 >> 2 ? evenEnd - 2 : evenEnd
}
