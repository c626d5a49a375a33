// Fills a field of fixed width. It knows no charset: it encodes a piece of the text, and if that
// does not fit, tries half as much.
import type { EncodeIntoResult } from '../../backends/contract.js'
import type { EncodeCall } from '../../encodings/driver/contract.js'
import { wholeTextCall } from '../../encodings/driver/encode.js'
import type { Bytes } from '../../support/bytes.js'
import { bomOf } from './bom.js'
import type { EncodeSettings } from './settings.js'

/** The encoded text from one place to `end`. */
interface Piece {
  readonly bytes: Bytes
  readonly end: number
  /** The encoder's state after it, and what must follow if the text ends there. */
  readonly mode: number
  readonly closing: Bytes
}

function encodePiece(
  { name, encoder }: EncodeSettings,
  text: string,
  previous: Piece,
  end: number,
  replace: EncodeCall['replace'],
): Piece {
  const { mode, end: position } = previous
  const call = { ...wholeTextCall(name, replace), mode, position, isLast: false }
  const bytes = encoder(text.slice(position, end), call)
  const closing = encoder('', { ...wholeTextCall(name), mode: call.mode })
  return { bytes, end, mode: call.mode, closing }
}

/**
 * Undefined if the piece has an unmappable character. The policy is applied to one character at a
 * time, so that it never hears of one that lies beyond the end of the field.
 */
function encodeIfMappable(settings: EncodeSettings, text: string, previous: Piece, end: number) {
  let isMappable = true
  const piece = encodePiece(settings, text, previous, end, () => {
    isMappable = false
    return ''
  })
  return isMappable ? piece : undefined
}

export function encodeInto(
  settings: EncodeSettings,
  text: string,
  destination: Uint8Array,
): EncodeIntoResult {
  let last: Piece = { bytes: bomOf(settings), end: 0, mode: 0, closing: new Uint8Array() }
  let room = destination.length - last.bytes.length
  if (room < 0) return { read: 0, written: 0 }
  const pieces = [last.bytes]

  for (let length = room; last.end < text.length && room > last.closing.length;) {
    let end = Math.min(text.length, last.end + length)
    while (end < text.length && settings.boundaries.isInsideCharacter(text, end)) end++
    const piece =
      length === 1
        ? encodePiece(settings, text, last, end, settings.replace)
        : encodeIfMappable(settings, text, last, end)
    if (piece && piece.bytes.length + piece.closing.length <= room) {
      pieces.push(piece.bytes)
      room -= piece.bytes.length
      length = Math.min(2 * length, room)
      last = piece
    } else if (length === 1) break
    else length = Math.ceil((Math.min(length, end - last.end) - 1) / 2) || 1
  }

  // Nothing is written until now, so that an error leaves the field as it was.
  let written = 0
  for (const bytes of pieces.concat([last.closing])) {
    if (bytes.length > 0) destination.set(bytes, written)
    written += bytes.length
  }
  return { read: last.end, written }
}
