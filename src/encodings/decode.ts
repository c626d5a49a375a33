// What every decoder shares: chunk boundaries, replacing or throwing, the BOM and the string.
import type { Realm } from '../platform/realm.js'
import { fromFewCharCodes } from '../platform/char-codes.js'
import { BLOCK_LENGTH } from '../platform/fast-paths.js'
import { readFewIfAscii } from '../platform/few-ascii.js'
import { isTooLongToJoin, join } from '../platform/join.js'
import { FEW_BYTES } from '../platform/short-input.js'
import { assertFitsInString, fitsInString } from '../platform/string-limit.js'
import { hasRoomForBlock, scratchUnits, unitsToString } from '../platform/strings.js'
import type { Cursor, Decoder } from './contract.js'
import { invalidDataError } from './errors.js'

/** One decoder's settings, and its place in the stream it is reading. */
export interface Decoding extends Cursor {
  readonly realm: Realm
  readonly encoding: string
  readonly fatal: boolean
  readonly ignoreBOM: boolean
  /** Found at the first call, since its encoding may be imported only by then. */
  decoder: Decoder | undefined
  /** The stream's length so far, in bytes. Zero again once it has ended. */
  received: number
  /** The start of a sequence that the last chunk left unfinished. */
  unfinished: number[] | undefined
  /** Whether a U+FEFF that came next would be a BOM to drop. */
  awaitsBOM: boolean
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
  received: 0,
  unfinished: undefined,
  awaitsBOM: false,
  read: 0,
  written: 0,
  mode: 0,
  isLast: false,
})

/**
 * Scans from `decoding.read` to `end`, replacing bad sequences, and leaves it after the last whole
 * one. A fatal error leaves it at the bad sequence, and gives false.
 */
function scanBlock(
  decoder: Decoder,
  decoding: Decoding,
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
): boolean {
  for (;;) {
    const badLength =
      decoder.scan(bytes, end, units, decoding) || (decoding.isLast && end - decoding.read)
    if (!badLength) return true
    if (decoding.fatal) return false
    units[decoding.written++] = 0xfffd
    decoding.read += badLength
  }
}

/** The text from `decoding.read` on, or undefined after a fatal error. */
function scanBlocks(
  decoder: Decoder,
  decoding: Decoding,
  bytes: Uint8Array,
  end: number,
  isLast: boolean,
  toText: typeof unitsToString,
): string | undefined {
  // No byte makes more than one code unit.
  const units = scratchUnits(fitsInString(end) ? end - decoding.read : 0)
  let text = ''
  for (let stop = decoding.read; stop < end;) {
    stop = end - decoding.read > BLOCK_LENGTH ? decoding.read + BLOCK_LENGTH : end
    decoding.isLast = isLast && stop === end
    decoder.fast.toUnits?.(bytes, stop, units, decoding)
    if (!scanBlock(decoder, decoding, bytes, stop, units)) return undefined
    if (stop < end && hasRoomForBlock(units, decoding)) continue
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
  const start = decoding.read
  if (start === end) return ''
  decoding.written = 0
  if (end - start <= FEW_BYTES) {
    const ascii = readFewIfAscii?.(decoding.encoding, bytes, start, end)
    if (ascii) {
      decoding.read = end
      return ascii
    }
    // No other fast path pays, and there is one block.
    const units = scratchUnits(0)
    decoding.isLast = isLast
    if (scanBlock(decoder, decoding, bytes, end, units)) {
      return fromFewCharCodes(units, decoding.written)
    }
  } else {
    // A dry run finds a result too long before it can exhaust the heap.
    if (!fitsInString(end)) {
      let length = 0
      const count = (_units: Uint16Array, written: number) => ((length += written), '')
      scanBlocks(decoder, { ...decoding }, bytes, end, isLast, count)
      assertFitsInString(length, decoding.realm)
    }
    const wholeEnd = decoder.wholeEnd?.(bytes, start, end, isLast) ?? end
    let head = decoder.fast.toText?.(bytes, start, wholeEnd) ?? ''
    // Only the plain path can tell where an error is, or that the U+FFFD was in the data.
    if (decoding.fatal && head.includes('\ufffd')) head = ''
    if (head) decoding.read = wholeEnd
    if (decoding.read === end) return head
    const tail = scanBlocks(decoder, decoding, bytes, end, isLast, unitsToString)
    if (tail !== undefined) return head + tail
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
  const LONGEST_SEQUENCE = 4
  const { unfinished } = decoding
  let bytes = chunk
  let end = chunk.length
  let offset = decoding.received
  let text = ''
  if (offset === 0) {
    decoding.mode = 0
    decoding.awaitsBOM = !!decoder.hasBOM && !decoding.ignoreBOM
  }
  decoding.received = stream ? offset + end : 0
  decoding.read = 0

  if (unfinished) {
    decoding.unfinished = undefined
    const held = unfinished.length
    if (isTooLongToJoin(end)) {
      // Only the seam between the chunks is copied, and a whole sequence more always completes it.
      const seam = join(unfinished, chunk, LONGEST_SEQUENCE)
      text = decodeRest(decoder, decoding, seam, held + LONGEST_SEQUENCE, false, offset - held)
      decoding.read -= held
    } else {
      bytes = join(unfinished, chunk, end)
      end += held
      offset -= held
    }
  }

  text += decodeRest(decoder, decoding, bytes, end, !stream, offset)
  for (let at = decoding.read; at < end; at++) (decoding.unfinished ??= []).push(bytes[at])

  if (!decoding.awaitsBOM || !text) return text
  decoding.awaitsBOM = false
  return text[0] === '\ufeff' ? text.slice(1) : text
}
