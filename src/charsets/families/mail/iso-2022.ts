// What the family's ISO 2022 charsets share.
import type { Cursor } from '../../../encodings/driver/contract.js'
import { DECODED, emit, UNFINISHED } from '../../../encodings/driver/double-byte.js'
import { type CharacterSet, isRowOrCell } from './double-byte-sets.js'

export const SHIFT_OUT = 0x0e
export const SHIFT_IN = 0x0f
export const ESC = 0x1b

export const isShiftOrEscape = (byte: number): boolean =>
  byte === SHIFT_OUT || byte === SHIFT_IN || byte === ESC

/**
 * Reads one of `escapes`, which are given without their ESC, and takes the mode of that one. Its
 * result is that of a `DecodeRare`.
 */
export function readEscape(
  bytes: Uint8Array,
  end: number,
  cursor: Cursor,
  escapes: ReadonlyMap<string, number>,
): number {
  const LONGEST_ESCAPE = 3
  let escape = ''
  for (let at = cursor.read + 1; escape.length < LONGEST_ESCAPE; at++) {
    if (at === end) return cursor.isLast ? 1 : UNFINISHED
    escape += String.fromCharCode(bytes[at])
    const mode = escapes.get(escape)
    if (mode === undefined) continue
    cursor.mode = mode
    cursor.read = at + 1
    return DECODED
  }
  return 1
}

/** Reads one character of `set`. Its result is that of a `DecodeRare`. */
export function readPair(
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
  cursor: Cursor,
  set: CharacterSet,
): number {
  const { read } = cursor
  if (!isRowOrCell(bytes[read])) return 1
  if (read + 1 === end) return UNFINISHED
  const unit = set[(bytes[read] << 8) | bytes[read + 1]]
  if (unit) return emit(units, cursor, unit, 2)
  return isRowOrCell(bytes[read + 1]) ? 2 : 1
}

export function writeEscape(bytes: Uint8Array, written: number, escape: string): number {
  bytes[written++] = ESC
  for (let at = 0; at < escape.length; at++) bytes[written++] = escape.charCodeAt(at)
  return written
}
