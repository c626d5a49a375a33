// What every decoder shares: chunk boundaries, replacing or throwing, the BOM and the string.
//
// A chunk's bytes take one of three routes:
//   1. forwarded whole to the engine's own decoder, on React Native where that is exact (in the
//      middle of a stream, TextDecoder takes this route without coming here);
//   2. the back end's fast path for the encoding;
//   3. the encoding's plain scan, which alone reports errors.
import { scannedText } from '#backend/scanned-text'
import { assertFitsInString, fitsInString } from '../../support/string-limit.js'
import type { Decoding } from './decoding.js'
import { invalidDataError } from './errors.js'

/**
 * https://encoding.spec.whatwg.org/#dom-textdecoder-decode
 * `decoding.decoder` must have been found. After a fatal error, the rest of the chunk is dropped,
 * as web-platform-tests expect.
 */
export function decodeChunk(decoding: Decoding, chunk: Uint8Array, stream: boolean): string {
  const { forward, hasBOM } = decoding.decoder!
  if (decoding.received === 0) decoding.awaitsBOM = !!hasBOM && !decoding.ignoreBOM
  const text =
    forward?.(decoding, chunk, stream, decodeOurselves) ?? decodeOurselves(decoding, chunk, stream)
  if (!decoding.awaitsBOM || !text) return text
  decoding.awaitsBOM = false
  return text[0] === '\ufeff' ? text.slice(1) : text
}

/** The text from `decoding.read` to `end`. An unfinished sequence stays unread, unless `isLast`. */
function decodeRange(decoding: Decoding, bytes: Uint8Array, end: number, isLast: boolean): string {
  let { fast } = decoding.decoder!
  let text = ''
  for (let stop = 0; decoding.read < end && stop < end;) {
    decoding.isLast = isLast
    const run = fast?.(bytes, end, decoding)
    if (run === undefined) fast = undefined
    if (run) text += run
    else {
      stop = end - decoding.read > SCAN_BLOCK_BYTES ? decoding.read + SCAN_BLOCK_BYTES : end
      decoding.isLast = isLast && stop === end
      text += scanBlock(decoding, bytes, stop)
    }
  }
  return text
}

/** Decodes a chunk behind what the last one left unfinished, and keeps what this one leaves. */
export function decodeOurselves(decoding: Decoding, chunk: Uint8Array, stream: boolean): string {
  const { received, unfinished } = decoding
  if (received === 0) decoding.mode = 0
  const bytes = unfinished ? join(unfinished, chunk) : chunk
  const held = unfinished ? unfinished.length : 0
  const end = held + chunk.length
  decoding.offset = received - held
  decoding.received = stream ? decoding.offset + end : 0
  decoding.unfinished = undefined
  decoding.read = 0

  const decode = fitsInString(end) ? decodeRange : decodeHugeRange
  const text = decode(decoding, bytes, end, !stream)
  for (let at = decoding.read; at < end; at++) (decoding.unfinished ??= []).push(bytes[at])
  return text
}

const SCAN_BLOCK_BYTES = 0x8000

let scratch: Uint16Array | undefined

/** The plain scan, with each bad sequence replaced or thrown for. */
function scanBlock(decoding: Decoding, bytes: Uint8Array, end: number): string {
  // No byte makes more than one code unit.
  const units = (scratch ??= new Uint16Array(SCAN_BLOCK_BYTES))
  const { scan } = decoding.decoder!
  decoding.written = 0
  for (;;) {
    const badLength = scan(bytes, end, units, decoding) || (decoding.isLast && end - decoding.read)
    if (!badLength) return scannedText(units, decoding.written)
    if (decoding.fatal) {
      throw invalidDataError(decoding.realm, decoding.encoding, decoding.offset + decoding.read)
    }
    units[decoding.written++] = 0xfffd
    decoding.read += badLength
  }
}

/**
 * For more bytes than a string has room for. Their text may still fit, and a dry run finds out
 * before it can exhaust the heap. Both runs go in pieces, since built-ins refuse so much at once.
 */
const decodeHugeRange: typeof decodeRange = (decoding, bytes, end, isLast) => {
  const PIECE_BYTES = 0x100000
  function forEachPiece(state: Decoding, visit: (piece: string) => void) {
    for (let stop = 0; stop < end;) {
      stop = Math.min(stop + PIECE_BYTES, end)
      visit(decodeRange(state, bytes, stop, isLast && stop === end))
    }
  }
  let length = 0
  forEachPiece({ ...decoding }, (piece) => (length += piece.length))
  assertFitsInString(length, decoding.realm)
  let text = ''
  forEachPiece(decoding, (piece) => (text += piece))
  return text
}

let joined: Uint8Array | undefined

/** The result may have spare room. An array is reused, as making one costs more than a short decode. */
function join(unfinished: number[], chunk: Uint8Array): Uint8Array {
  const end = unfinished.length + chunk.length
  const bytes =
    end > SCAN_BLOCK_BYTES ? new Uint8Array(end) : (joined ??= new Uint8Array(SCAN_BLOCK_BYTES))
  unfinished.forEach((byte, at) => (bytes[at] = byte))
  // A detached chunk is empty, but `set` would refuse it.
  if (chunk.length > 0) bytes.set(chunk, unfinished.length)
  return bytes
}
