// eucJP-ms, which The Open Group's Japanese vendors' council defined so that EUC could hold all of
// Windows' code page 932. It is the Standard's EUC-JP, except that the last ten rows of both sets
// are for private use, and IBM's extensions stand in rows 83 and 84 of JIS X 0212.
import { ibmExtensions } from '../../../../tables/catalogue/mail.js'
import type { Codec, Decoder, Encoder } from '../../../encodings/driver/contract.js'
import {
  badPair,
  doubleByteDecoder,
  emit,
  UNFINISHED,
} from '../../../encodings/driver/double-byte.js'
import { tableEncoder } from '../../../encodings/driver/table-encoder.js'
import { once } from '../../../support/once.js'
import { type Charset, defineCharset } from '../../definition.js'
import {
  type CharacterSet,
  characterSetOf,
  FIRST_KATAKANA,
  isKatakanaPosition,
  isRowOrCell,
  pairsByUnit,
} from './double-byte-sets.js'

const KATAKANA_PREFIX = 0x8e
const JIS0212_PREFIX = 0x8f
const FIRST_KATAKANA_PAIR = 0x8ea1
const HIGH_BITS = 0x8080

const PRIVATE_PER_SET = 940

/** Each character that is written as the one after it. Most are JIS's names for Windows' signs. */
const STAND_INS = [
  '¥\\',
  '\u203e~',
  '\u2212\uff0d',
  '\u301c\uff5e',
  '\u2016\u2225',
  '\u2014\u2015',
  '¢\uffe0',
  '£\uffe1',
  '¬\uffe2',
  '¦\uffe4',
]

/** Puts `count` code units into the cells of `set`, row by row from the pair `first`. */
function fillCells(
  set: CharacterSet,
  first: number,
  count: number,
  unitAt: (at: number) => number,
) {
  for (let pair = first, at = 0; at < count; pair++) {
    if (isRowOrCell(pair & 0xff)) set[pair] = unitAt(at++)
  }
}

function createSets(eucJp: Codec) {
  const jis0208 = characterSetOf(eucJp)
  const jis0212 = characterSetOf(eucJp, JIS0212_PREFIX)
  fillCells(jis0208, 0x7521, PRIVATE_PER_SET, (at) => 0xe000 + at)
  fillCells(jis0212, 0x7521, PRIVATE_PER_SET, (at) => 0xe000 + PRIVATE_PER_SET + at)
  fillCells(jis0212, 0x7373, ibmExtensions.length, (at) => ibmExtensions.charCodeAt(at))
  jis0212[0x2243] = 0xffe4 // Windows' broken bar
  return { jis0208, jis0212 }
}

type Sets = ReturnType<typeof createSets>

const isHighRowOrCell = (byte: number): boolean => isRowOrCell(byte - 0x80)

const isControl = (byte: number): boolean =>
  byte >= 0x80 && byte < 0xa0 && byte !== KATAKANA_PREFIX && byte !== JIS0212_PREFIX

function createDecoder({ jis0208, jis0212 }: Sets): Decoder {
  function createPairs(): Uint16Array {
    const pairs = new Uint16Array(0x10000)
    pairs.set(jis0208.subarray(0, 0x7e7f), HIGH_BITS)
    for (let at = 0; isKatakanaPosition(at); at++) {
      pairs[FIRST_KATAKANA_PAIR + at] = FIRST_KATAKANA + at
    }
    return pairs
  }
  return doubleByteDecoder(createPairs, (bytes, end, units, cursor) => {
    const { read } = cursor
    const lead = bytes[read]
    if (isControl(lead)) return emit(units, cursor, lead, 1)
    if (lead === 0xa0 || lead === 0xff) return 1
    if (lead !== JIS0212_PREFIX || read + 1 === end || !isHighRowOrCell(bytes[read + 1])) {
      return badPair(bytes, read, end)
    }
    if (read + 2 === end) return UNFINISHED
    const unit = jis0212[((bytes[read + 1] << 8) | bytes[read + 2]) ^ HIGH_BITS]
    return unit ? emit(units, cursor, unit, 3) : bytes[read + 2] < 0x80 ? 2 : 3
  })
}

function createEncoder({ jis0208, jis0212 }: Sets): Encoder {
  const rarePairs = pairsByUnit(jis0212)
  function fill(sequences: Uint16Array): void {
    pairsByUnit(jis0208).forEach((pair, unit) => {
      if (pair) sequences[unit] = pair | HIGH_BITS
      else if (isControl(unit)) sequences[unit] = unit
    })
    for (let at = 0; isKatakanaPosition(at); at++) {
      sequences[FIRST_KATAKANA + at] = FIRST_KATAKANA_PAIR + at
    }
    for (const standIn of STAND_INS) {
      sequences[standIn.charCodeAt(0)] = sequences[standIn.charCodeAt(1)]
      rarePairs[standIn.charCodeAt(0)] = rarePairs[standIn.charCodeAt(1)]
    }
  }
  return tableEncoder(fill, (codePoint) => {
    const pair = rarePairs[codePoint]
    return pair ? (JIS0212_PREFIX << 16) | pair | HIGH_BITS : 0
  })
}

export function eucJpMs(eucJp: Codec): Charset {
  const sets = once(() => createSets(eucJp))
  return defineCharset({
    name: 'eucjp-ms',
    title: 'Japanese (eucJP-ms)',
    family: 'mail',
    aliases: 'eucjp-win eucjp-open euc-jp-solaris',
    guessedAs: 'euc-jp',
    decoder: () => createDecoder(sets()),
    encoder: () => createEncoder(sets()),
  })
}
