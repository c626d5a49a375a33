// Where the reference decoders find each bad sequence.
import { gb18030Decoder } from '../reference/gb18030.js'
import { iso2022JpDecoder } from '../reference/iso-2022-jp.js'
import * as pairs from '../reference/lead-and-trail.js'
import { FINISHED, Queue } from '../reference/process.js'
import { singleByteDecoder } from '../reference/single-byte.js'
import { utf16Decoder, utf8Decoder } from '../reference/unicode.js'

export const DECODERS = {
  'utf-8': utf8Decoder,
  'utf-16le': () => utf16Decoder(false),
  'utf-16be': () => utf16Decoder(true),
  gbk: gb18030Decoder,
  gb18030: gb18030Decoder,
  big5: pairs.big5Decoder,
  'euc-jp': pairs.eucJpDecoder,
  'iso-2022-jp': iso2022JpDecoder,
  shift_jis: pairs.shiftJisDecoder,
  'euc-kr': pairs.eucKrDecoder,
  'iso-8859-6': () => singleByteDecoder('iso-8859-6'),
}

/** The text, with `<start-end>` in place of each bad sequence. */
export function referenceMarkedText(id, bytes) {
  const decoder = DECODERS[id]()
  const queue = new Queue(bytes)
  let text = ''
  for (let start = 0; ;) {
    if (decoder.isIdle()) start = queue.position
    const result = decoder.handler(queue, queue.read())
    if (result === FINISHED) return text
    if (Array.isArray(result)) text += String.fromCodePoint(...result)
    if (!result.isError) continue
    // An ESC in place of a trail byte ends the bad sequence, and is the start of the next one.
    const isCutByEscape =
      id === 'iso-2022-jp' && queue.position === start + 2 && bytes[start + 1] === 0x1b
    const end = queue.position - (isCutByEscape ? 1 : 0)
    text += `<${start}-${end}>`
    start = end
  }
}
