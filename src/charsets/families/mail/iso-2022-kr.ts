// https://www.rfc-editor.org/rfc/rfc1557
import type { Codec, Decoder, Encoder } from '../../../encodings/driver/contract.js'
import { DECODED } from '../../../encodings/driver/double-byte.js'
import { scanningEncoder } from '../../../encodings/driver/encode.js'
import { once } from '../../../support/once.js'
import { scalarValueAt } from '../../../support/surrogates.js'
import { type Charset, defineCharset } from '../../definition.js'
import { type CharacterSet, characterSetOf, pairsByUnit } from './double-byte-sets.js'
import {
  ESC,
  isShiftOrEscape,
  readEscape,
  readPair,
  SHIFT_IN,
  SHIFT_OUT,
  writeEscape,
} from './iso-2022.js'

// The modes. Only the encoder tells the first two apart.
const BEFORE_HEADER = 0
const ASCII = 1
const KOREAN = 2

const HEADER = '$)C'

const LINE_FEED = 0x0a

/** The header may be missing or repeated, as in the pieces of a mail's subject. */
function createDecoder(korean: CharacterSet): Decoder {
  const escapes = new Map([[HEADER, ASCII]])
  return {
    scan(bytes, end, units, cursor) {
      let outcome = DECODED
      while (outcome === DECODED && cursor.read < end) {
        const byte = bytes[cursor.read]
        if (byte === ESC) outcome = readEscape(bytes, end, cursor, escapes)
        else if (byte > 0x7f) outcome = 1
        else if (cursor.mode === KOREAN && byte > 0x20) {
          outcome = readPair(bytes, end, units, cursor, korean)
        } else {
          // Every line starts in ASCII.
          if (byte === SHIFT_IN || byte === LINE_FEED) cursor.mode = ASCII
          if (byte === SHIFT_OUT) cursor.mode = KOREAN
          if (!isShiftOrEscape(byte)) units[cursor.written++] = byte
          cursor.read++
        }
      }
      return outcome === DECODED ? 0 : outcome
    },
  }
}

const createEncoder = (pairs: Uint16Array): Encoder =>
  scanningEncoder({
    scan(text, end, bytes, cursor) {
      for (; cursor.read < end; cursor.read++) {
        const unit = text.charCodeAt(cursor.read)
        const pair = pairs[unit]
        if (unit < 0x80 ? isShiftOrEscape(unit) : !pair) return scalarValueAt(text, cursor.read)
        if (cursor.mode === BEFORE_HEADER) {
          cursor.written = writeEscape(bytes, cursor.written, HEADER)
          cursor.mode = ASCII
        }
        const mode = pair ? KOREAN : ASCII
        if (mode !== cursor.mode) bytes[cursor.written++] = pair ? SHIFT_OUT : SHIFT_IN
        cursor.mode = mode
        if (pair) bytes[cursor.written++] = pair >> 8
        bytes[cursor.written++] = pair || unit
      }
      return 0
    },
    finish(bytes, cursor) {
      if (cursor.mode === KOREAN) bytes[cursor.written++] = SHIFT_IN
    },
  })

export function iso2022Kr(eucKr: Codec): Charset {
  const korean = once(() => characterSetOf(eucKr))
  return defineCharset({
    name: 'iso-2022-kr',
    title: 'Korean (ISO-2022-KR)',
    family: 'mail',
    aliases: '50225 csISO2022KR',
    keepsAscii: false,
    canHideMarkup: true,
    decoder: () => createDecoder(korean()),
    encoder: () => createEncoder(pairsByUnit(korean())),
  })
}
