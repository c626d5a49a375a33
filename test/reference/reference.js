import { gb18030Decoder, gb18030Encoder } from './gb18030.js'
import { iso2022JpDecoder, iso2022JpEncoder } from './iso-2022-jp.js'
import * as pairs from './lead-and-trail.js'
import { processBytes, processText } from './process.js'
import * as single from './single-byte.js'
import { utf16Decoder, utf16Encoder, utf8Decoder, utf8Encoder } from './unicode.js'

const HANDLERS = {
  'utf-8': [utf8Decoder, utf8Encoder],
  'utf-16be': [utf16Decoder, utf16Encoder, true],
  'utf-16le': [utf16Decoder, utf16Encoder, false],
  gbk: [gb18030Decoder, gb18030Encoder, true],
  gb18030: [gb18030Decoder, gb18030Encoder, false],
  big5: [pairs.big5Decoder, pairs.big5Encoder],
  'euc-jp': [pairs.eucJpDecoder, pairs.eucJpEncoder],
  'iso-2022-jp': [iso2022JpDecoder, iso2022JpEncoder],
  shift_jis: [pairs.shiftJisDecoder, pairs.shiftJisEncoder],
  'euc-kr': [pairs.eucKrDecoder, pairs.eucKrEncoder],
  'x-user-defined': [single.userDefinedDecoder, single.userDefinedEncoder],
  'iso-8859-8-i': [single.singleByteDecoder, single.singleByteEncoder, 'iso-8859-8'],
}

const handlersOf = (id) => HANDLERS[id] ?? [single.singleByteDecoder, single.singleByteEncoder, id]

/** `{ text, errorOffset }`. A BOM is kept. */
export function referenceDecode(id, bytes) {
  const [createDecoder, , setting] = handlersOf(id)
  return processBytes(createDecoder(setting), bytes)
}

/** `{ bytes, unmappable }`, in "html" mode. */
export function referenceEncode(id, text) {
  const [, createEncoder, setting] = handlersOf(id)
  return processText(createEncoder(setting), text)
}
