// Decodes as decode.ts does, but asks the caller what to put for each bad sequence. It stands apart
// because the polyfills have no use for it.
import { scannedText } from '#backend/scanned-text'
import { concatBytes } from '../../support/bytes.js'
import { once } from '../../support/once.js'
import type { Decoding } from './decoding.js'

/** The bad sequence is `bytes` from `start` to `end`, and stands at `offset` of the stream. */
export type ReplaceBad = (bytes: Uint8Array, start: number, end: number, offset: number) => string

/** A fast path declines a block with a bad sequence, so damage slows only its own block. */
const BLOCK_BYTES = 0x8000

const scratch = /* @__PURE__ */ once(() => new Uint16Array(BLOCK_BYTES))

function withoutBOM(decoding: Decoding, text: string): string {
  if (!decoding.awaitsBOM || !text) return text
  decoding.awaitsBOM = false
  return text[0] === '\ufeff' ? text.slice(1) : text
}

function scanBlock(
  decoding: Decoding,
  bytes: Uint8Array,
  end: number,
  replace: ReplaceBad,
): string {
  const { scan } = decoding.decoder!
  const units = scratch()
  // Joined pieces make one flat string. Adding them up would keep an object for each bad sequence.
  for (const pieces: string[] = []; ;) {
    decoding.written = 0
    const badLength = scan(bytes, end, units, decoding) || (decoding.isLast && end - decoding.read)
    // The scratch array is emptied first, because `replace` may itself decode.
    if (decoding.written > 0) {
      pieces.push(withoutBOM(decoding, scannedText(units, decoding.written)))
    }
    if (!badLength) return pieces.join('')
    const start = decoding.read
    decoding.read += badLength
    decoding.awaitsBOM = false
    pieces.push(replace(bytes, start, decoding.read, decoding.offset + start))
  }
}

/** `decoding` must be fatal, so that no fast path replaces a bad sequence itself. */
export function decodeChunkReporting(
  decoding: Decoding,
  chunk: Uint8Array,
  stream: boolean,
  replace: ReplaceBad,
): string {
  const { received, unfinished } = decoding
  const { fast, hasBOM } = decoding.decoder!
  if (received === 0) {
    decoding.mode = 0
    decoding.awaitsBOM = !!hasBOM && !decoding.ignoreBOM
  }
  // A detached chunk is empty, but copying it would throw.
  const next = chunk.length > 0 ? chunk : new Uint8Array()
  const bytes = unfinished ? concatBytes([Uint8Array.from(unfinished), next]) : next
  const end = bytes.length
  decoding.offset = received - (unfinished?.length ?? 0)
  decoding.received = stream ? decoding.offset + end : 0
  decoding.unfinished = undefined
  decoding.read = 0

  let text = ''
  for (let scanned = 0; decoding.read < end && scanned < end;) {
    const stop = Math.min(end, decoding.read + BLOCK_BYTES)
    decoding.isLast = !stream && stop === end
    const run = fast?.(bytes, stop, decoding)
    text += run ? withoutBOM(decoding, run) : scanBlock(decoding, bytes, (scanned = stop), replace)
  }
  for (let at = decoding.read; at < end; at++) (decoding.unfinished ??= []).push(bytes[at])
  return text
}
