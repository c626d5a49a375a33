// What every decoder shares: chunk boundaries, replacing or throwing, the BOM and the string.
import type { Realm } from '../platform/realm.js'
import { FEW_CODES, fromFewCharCodes } from '../platform/char-codes.js'
import { BLOCK_LENGTH } from '../platform/fast-paths.js'
import { isRiskyLength } from '../platform/string-limit.js'
import { scratchUnits, unitsToString } from '../platform/strings.js'
import type { Cursor, Decoder } from './contract.js'
import { invalidDataError, tooLongError } from './errors.js'

/** One decoder's settings, and its place in the stream it is reading. */
export interface Decoding extends Cursor {
  readonly realm: Realm
  readonly encoding: string
  readonly fatal: boolean
  readonly ignoreBOM: boolean
  /** Found at the first call, since its encoding may be imported only by then. */
  decoder: Decoder | undefined
  /** The last call expected more input. */
  isOpen: boolean
  /** The stream's length so far, in bytes. */
  received: number
  /** The start of a sequence that the last chunk left unfinished. */
  unfinished: number[] | undefined
  hasOutput: boolean
}

export const createDecoding = (
  realm: Realm,
  encoding: string,
  fatal: boolean,
  ignoreBOM: boolean,
): Decoding => ({
  realm,
  encoding,
  fatal,
  ignoreBOM,
  decoder: undefined,
  isOpen: false,
  received: 0,
  unfinished: undefined,
  hasOutput: false,
  read: 0,
  written: 0,
  mode: 0,
  isLast: false,
})

const LONGEST_SEQUENCE = 4

/** Stands in for a block's text. Engines repeat and join strings without copying them. */
const toBlanks = (_units: Uint16Array, count: number): string => ' '.repeat(count)

/**
 * Decodes from `decoding.read` on, and leaves it after the last whole sequence.
 * A fatal error leaves it at the bad sequence, and gives undefined.
 */
function scanBlocks(
  decoder: Decoder,
  decoding: Decoding,
  bytes: Uint8Array,
  end: number,
  isLast: boolean,
  toText: typeof unitsToString,
): string | undefined {
  // No byte makes more than one code unit.
  const units = scratchUnits(isRiskyLength(end) ? 0 : end - decoding.read)
  let text = ''
  decoding.written = 0
  for (let stop = decoding.read; stop < end;) {
    stop = end - decoding.read > BLOCK_LENGTH ? decoding.read + BLOCK_LENGTH : end
    decoding.isLast = isLast && stop === end
    decoder.fast.toUnits?.(bytes, stop, units, decoding)
    for (;;) {
      const badLength =
        decoder.scan(bytes, stop, units, decoding) || (decoding.isLast && stop - decoding.read)
      if (!badLength) break
      if (decoding.fatal) return undefined
      units[decoding.written++] = 0xfffd
      decoding.read += badLength
    }
    if (stop < end && decoding.written + BLOCK_LENGTH <= units.length) continue
    text += toText(units, decoding.written)
    decoding.written = 0
  }
  return text
}

/** The fast path as far as it goes, then the plain one. `bytes` starts at `offset` in the stream. */
function decodeRest(
  decoder: Decoder,
  decoding: Decoding,
  bytes: Uint8Array,
  end: number,
  isLast: boolean,
  offset: number,
): string {
  try {
    const start = decoding.read
    let head = ''
    if (end - start <= FEW_CODES) {
      // No fast path pays. If the input is well formed, it needs no blocks either.
      const { mode } = decoding
      const units = scratchUnits(0)
      decoding.written = 0
      decoding.isLast = isLast
      const badLength = decoder.scan(bytes, end, units, decoding) || (isLast && end - decoding.read)
      if (!badLength) return fromFewCharCodes(units, decoding.written)
      decoding.read = start
      decoding.mode = mode
    } else {
      // A dry run finds a result too long before it can exhaust the heap.
      if (isRiskyLength(end)) scanBlocks(decoder, { ...decoding }, bytes, end, isLast, toBlanks)
      const wholeEnd = decoder.wholeEnd?.(bytes, start, end) ?? end
      head = decoder.fast.toText?.(bytes, start, wholeEnd) ?? ''
      // Only the plain path can tell where an error is, or that the U+FFFD was in the data.
      if (decoding.fatal && head.includes('\ufffd')) head = ''
      if (head) decoding.read = wholeEnd
      if (decoding.read === end) return head
    }
    const tail = scanBlocks(decoder, decoding, bytes, end, isLast, unitsToString)
    if (tail !== undefined) return head + tail
  } catch (cause) {
    throw tooLongError(decoding.realm, cause)
  }
  throw invalidDataError(decoding.realm, decoding.encoding, offset + decoding.read)
}

/**
 * https://encoding.spec.whatwg.org/#dom-textdecoder-decode
 * After a fatal error, the rest of the chunk is dropped, as web-platform-tests expect.
 */
export function decodeChunk(
  decoder: Decoder,
  decoding: Decoding,
  chunk: Uint8Array,
  stream: boolean,
): string {
  if (!decoding.isOpen) {
    decoding.mode = decoding.received = 0
    decoding.hasOutput = false
  }
  decoding.isOpen = stream

  const { unfinished } = decoding
  let bytes = chunk
  let end = chunk.length
  let offset = decoding.received
  let text = ''
  decoding.received += end
  decoding.read = 0

  if (unfinished) {
    // Only the seam between the chunks is copied, and a whole sequence more always completes it.
    decoding.unfinished = undefined
    const held = unfinished.length
    for (let at = 0; at < end && at < LONGEST_SEQUENCE; at++) unfinished.push(chunk[at])
    const seam = new Uint8Array(unfinished)
    if (end > LONGEST_SEQUENCE) {
      text = decodeRest(decoder, decoding, seam, seam.length, false, offset - held)
      decoding.read -= held
    } else {
      bytes = seam
      end += held
      offset -= held
    }
  }

  text += decodeRest(decoder, decoding, bytes, end, !stream, offset)
  for (let at = decoding.read; at < end; at++) (decoding.unfinished ??= []).push(bytes[at])

  if (decoding.hasOutput || !text) return text
  decoding.hasOutput = true
  // gb18030 can spell U+FEFF too, but there it is no BOM.
  const hasBOM = text[0] === '\ufeff' && !decoding.ignoreBOM && decoding.encoding.startsWith('utf')
  return hasBOM ? text.slice(1) : text
}
