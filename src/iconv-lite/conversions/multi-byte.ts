// The multi-byte charsets, in the editions that iconv-lite has.
import { decodeText } from '../../entries/charsets-lite.js'
import { once } from '../../support/once.js'
import { amendedEncoding } from './amended-encoding.js'
import {
  canEncode,
  type Conversion,
  type Decoding,
  defaultForBadBytes,
  libraryDecoding,
  libraryEncoding,
} from './conversion.js'
import { containsAnyOf, eachOf } from './search.js'

const decodingOf = (charset: string): Decoding => libraryDecoding(charset, defaultForBadBytes)

export const multiByte = (charset: string): Conversion => ({
  ...decodingOf(charset),
  ...libraryEncoding(charset),
})

/** The Standard reads the three-byte characters of JIS X 0212, but does not write them. */
export function eucJp(): Conversion {
  const threeByteCodes = once(() => {
    const codes = new Map<number, Uint8Array>()
    for (let lead = 0xa1; lead < 0xff; lead++) {
      for (let trail = 0xa1; trail < 0xff; trail++) {
        const bytes = Uint8Array.of(0x8f, lead, trail)
        const text = decodeText(bytes, { charset: 'euc-jp' })
        if (text !== '\ufffd' && !canEncode(text, 'euc-jp')) codes.set(text.charCodeAt(0), bytes)
      }
    }
    return codes
  })
  return {
    ...decodingOf('euc-jp'),
    ...amendedEncoding('euc-jp', { added: (codePoint) => threeByteCodes().get(codePoint) }),
  }
}

/** Microsoft reads F9FE as a dark shade, where the Standard has a black square. */
export function cp950(): Conversion {
  const { decode, decoder } = decodingOf('big5')
  const amend = (text: string) => (text.includes('\uffed') ? text.replace(/\uffed/g, '▓') : text)
  return {
    decode: (bytes) => amend(decode(bytes)),
    decoder() {
      const step = decoder()
      return (bytes, isLast) => amend(step(bytes, isLast))
    },
    ...amendedEncoding('big5', {
      changed: new Map([[0xffed, null]]),
      added: (codePoint) => (codePoint === 0x2593 ? [0xf9, 0xfe] : undefined),
    }),
  }
}

/**
 * GB 18030-2022 gave 18 two-byte codes to these characters. In the edition of 2005 the codes are for
 * private use, and the characters have four bytes. The Standard reads both forms as the characters.
 */
const MOVED = '\ufe10\ufe12\ufe11\ufe13\ufe14\ufe15\ufe16\ufe17\ufe18\ufe19龴龵龶龷龸龹龺龻'
const PRIVATE_USE =
  '\ue78d\ue78e\ue78f\ue790\ue791\ue792\ue793\ue794\ue795\ue796' +
  '\ue81e\ue826\ue82b\ue82c\ue832\ue843\ue854\ue864'

/** Each of the two runs counts up from its first code, whose last byte is a decimal digit. */
function fourByteCode(unit: number): number[] {
  const isVertical = unit >= 0xfe10
  const count = isVertical ? unit - 0xfe10 + 6 : unit - 0x9fb4 + 7
  const { 0: first, 1: second, 2: third } = isVertical ? [0x84, 0x31, 0x82] : [0x82, 0x35, 0x90]
  return [first, second, third + Math.floor(count / 10), 0x30 + (count % 10)]
}

const mayEndFourByteCode = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] <= 0x39 &&
  bytes[at] >= 0x30 &&
  (at === 0 || (bytes[at - 1] >= 0x82 && bytes[at - 1] <= 0x91))

export function gb2005(charset: 'gbk' | 'gb18030'): Conversion {
  const library = decodingOf(charset)
  const moved = Array.from(MOVED, (character) => character.charCodeAt(0))
  const hasMoved = containsAnyOf(moved)
  const everyMoved = eachOf(moved)
  const toPrivateUse = (text: string) =>
    text.replace(everyMoved, (character) => PRIVATE_USE[MOVED.indexOf(character)])

  const decoder: Decoding['decoder'] = () => {
    const step = library.decoder()
    return (bytes, isLast) => {
      let text = ''
      let start = 0
      // Only a four-byte code ends in a digit, so a digit that is fed alone tells the forms apart.
      for (let at = 0; at < bytes.length; at++) {
        if (!mayEndFourByteCode(bytes, at)) continue
        text += toPrivateUse(step(bytes.subarray(start, at), false))
        start = at + 1
        text += step(bytes.subarray(at, start), false)
      }
      return text + toPrivateUse(step(bytes.subarray(start), isLast))
    }
  }
  const changed = new Map(
    moved.map((unit) => [unit, charset === 'gbk' ? null : fourByteCode(unit)]),
  )
  return {
    decode(bytes) {
      const text = library.decode(bytes)
      return hasMoved(text) ? decoder()(bytes, true) : text
    },
    decoder,
    ...amendedEncoding(charset, { changed }),
  }
}
