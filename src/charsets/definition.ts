// What a charset is. Copies of this package share definitions at run time, so after a change that an
// older copy would misread, raise the version in the symbol of catalogue.ts.
import type { Decoder, Encoder } from '../encodings/driver/contract.js'
import { once } from '../support/once.js'

/** Every family but the first two has an entry of its own, such as `charsets/dos`. */
export type CharsetFamily = 'unicode' | 'standard' | 'dos' | 'ebcdic' | 'mac' | 'mail' | 'regional'

interface Essentials {
  /** The canonical name, in lower case. */
  readonly name: string
  /** What a menu would show. */
  readonly title: string
  readonly family: CharsetFamily
  /** Its other names, between spaces. A number is a code page, and answers to "cp" and its kin. */
  readonly aliases: string
  /** These two unpack their tables when first called. */
  readonly decoder: () => Decoder
  readonly encoder: () => Encoder
}

interface Traits {
  /** The bytes in a code unit. */
  readonly unitSize: 1 | 2 | 4
  /** Whether each byte is a character, whatever stands around it. */
  readonly isSingleByte: boolean
  /** Whether data whose bytes are all below 80 reads as ASCII. */
  readonly keepsAscii: boolean
  /** Whether even the letters and digits of ASCII have other bytes. */
  readonly isEbcdic?: boolean
  /** For a code page: each byte's code unit. Detection reads its languages through this. */
  readonly table?: () => Uint16Array
  /** Whether it can write every character. */
  readonly coversUnicode: boolean
  /** Whether it has a byte order mark, and if so whether that is written unasked. */
  readonly bom: 'none' | 'optional' | 'written'
  /** The charset that reads it, where the web reads a superset. */
  readonly readsAs?: string
  /** For a name that leaves the byte order open: the two charsets, the usual one first. */
  readonly byteOrders?: readonly [string, string]
  /** Whether it stands for any bytes, rather than for text, so that none of them is a mark. */
  readonly isRawBytes?: true
  /** The charset whose byte order mark has the same bytes, so that the mark says nothing. */
  readonly sharesBOMWith?: string
  /** Whether a filter could miss markup in it. Data may choose it only if it is in `among`. */
  readonly canHideMarkup?: true
  /** The Standard's encoding that stands for it in a guess by content. */
  readonly guessedAs?: string
  /** Texts of two code units that it writes as one character. */
  readonly joinedPairs?: readonly string[]
  /** For tables that have an import of their own: that entry, until it has been imported. */
  readonly missingImport?: () => string | undefined
}

/**
 * Several definitions may have one name, where an alias asks for more than the name does, as
 * "utf-8-sig" asks for a byte order mark. The first of them is the name's own.
 */
export interface Charset extends Essentials, Traits {}

const USUAL_TRAITS: Traits = {
  unitSize: 1,
  isSingleByte: false,
  keepsAscii: true,
  coversUnicode: false,
  bom: 'none',
}

export const defineCharset = (charset: Essentials & Partial<Traits>): Charset => ({
  ...USUAL_TRAITS,
  ...charset,
  decoder: once(charset.decoder),
  encoder: once(charset.encoder),
})
