// What a charset is like, learnt by trying it. So a new charset needs no change to the command.
import { createCharsetDecoder, detectCharset, encodeText } from 'web-encoding-polyfill/charsets'

const lengthOf = (text: string, charset: string, bom = false): number =>
  encodeText(text, charset, { bom, unmappable: () => '' }).length

export const hasBOM = (charset: string): boolean =>
  lengthOf('', charset, true) > lengthOf('', charset)

/** The difference leaves out any escape that opens or closes a text. */
const addedLength = (text: string, charset: string): number =>
  lengthOf(`A${text}`, charset) - lengthOf('A', charset)

export const canEncode = (text: string, charset: string): boolean => addedLength(text, charset) > 0

/** The bytes in a code unit: 2 in UTF-16, 4 in UTF-32, and otherwise 1. */
export const unitSizeOf = (charset: string): number => addedLength('A', charset)

/** `sample` may end inside a character. */
export const readSample = (sample: Uint8Array, charset: string, fatal = false): string =>
  createCharsetDecoder({ charset, bom: 'keep', fatal }).decode(sample, { stream: true })

export const readsAsciiLetters = (charset: string): boolean =>
  readSample(Buffer.from('Text'), charset) === 'Text'

/** It alone has the space where ASCII has "@". */
export const isEbcdic = (charset: string): boolean =>
  readSample(Uint8Array.of(0x40), charset) === ' '

/** The content alone decides, whatever a declaration in it says. */
export const guessByContent = (sample: Uint8Array, among?: string[]) =>
  detectCharset(sample, { contentType: 'text/plain', among })

/** It has no letters, so any charset whose letter frequencies are known beats it. */
const LETTERLESS = 'x-user-defined'

/** Whether detection can weigh `sample` as text in `charset`. */
export const canBeGuessed = (sample: Uint8Array, charset: string): boolean =>
  guessByContent(sample, [LETTERLESS, charset]).charset !== LETTERLESS

/** The library takes no other kind as a fallback. */
export function isSingleByte(charset: string): boolean {
  try {
    createCharsetDecoder({ charset: 'utf-8', fallback: charset })
    return true
  } catch {
    return false
  }
}
