// Big5 with the Hong Kong Supplementary Character Set of 2008. The Standard's Big5 reads all of it,
// but writes only a part.
import { fastTableEncoder } from '#backend/table-encoder'
import { preferredHkscsPairs } from '../../../../tables/catalogue/mail.js'
import type { Codec, Encoder } from '../../../encodings/driver/contract.js'
import { scanningEncoder } from '../../../encodings/driver/encode.js'
import { scalarValueAt } from '../../../support/surrogates.js'
import { type Charset, defineCharset } from '../../definition.js'
import { sequenceReader } from './double-byte-sets.js'

const LETTERS_WITH_MARKS = ['Ê\u0304', 'Ê\u030c', 'ê\u0304', 'ê\u030c']

function createEncoder(big5: Codec): Encoder {
  const sequences = new Uint16Array(0x10000)
  /** The pairs of two code units, and of the letters that may be the first of two. */
  const rarePairs = new Map<string, number>()
  const read = sequenceReader(big5)
  function add(pair: number): void {
    const text = read(pair >> 8, pair & 0xff)
    if (text.length > 1 || text === 'Ê' || text === 'ê') rarePairs.set(text, pair)
    else if (text) sequences[text.charCodeAt(0)] = pair
  }
  // Of a character's pairs, the one that is added last counts.
  for (let pair = 0xfefe; pair >= 0x8740; pair--) add(pair)
  preferredHkscsPairs.forEach(add)
  for (let unit = 0; unit < 0x80; unit++) sequences[unit] = unit

  const fast = fastTableEncoder(() => sequences)
  const plain = scanningEncoder({
    scan(text, end, bytes, cursor) {
      while (cursor.read < end) {
        const at = cursor.read
        const unit = text.charCodeAt(at)
        let sequence: number | undefined = sequences[unit]
        let length = 1
        if (unit !== 0 && sequence === 0) {
          const two = text.slice(at, at + 2)
          const key = rarePairs.has(two) ? two : two[0]
          sequence = rarePairs.get(key)
          if (!sequence) return scalarValueAt(text, at)
          length = key.length
        }
        if (sequence > 0xff) bytes[cursor.written++] = sequence >> 8
        bytes[cursor.written++] = sequence
        cursor.read += length
      }
      return 0
    },
  })
  return (text, call) => fast(text) ?? plain(text, call)
}

export const big5Hkscs = (big5: Codec): Charset =>
  defineCharset({
    name: 'big5-hkscs',
    title: 'Traditional Chinese (Big5, Hong Kong)',
    family: 'mail',
    aliases:
      '951 1375 5471 csBig5HKSCS hkscs hkscs-big5 hkbig5 big5hk big5hk-2001 big5-hkscs-1999 ' +
      'big5-hkscs-2001 big5-hkscs-2004 big5-hkscs-2008 big5-hkscs:unicode3.0 ms950-hkscs',
    guessedAs: 'big5',
    joinedPairs: LETTERS_WITH_MARKS,
    decoder: () => big5.decoder,
    encoder: () => createEncoder(big5),
  })
