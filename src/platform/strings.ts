import { IS_LITTLE_ENDIAN } from './bytes.js'
import { fromCharCodes, fromFewCharCodes } from './char-codes.js'
import { BLOCK_LENGTH, type Progress } from './fast-paths.js'
import { FEW_CODES } from './short-input.js'

let scratch: Uint16Array | undefined

/** Room for a block of code units, or for all of `_count` where that makes the string cheaper. */
export const scratchUnits = (_count: number): Uint16Array =>
  (scratch ??= new Uint16Array(BLOCK_LENGTH))

/** Whether `scratchUnits` gave room for another block behind what is written. */
export const hasRoomForBlock = (_units: Uint16Array, _cursor: Progress): boolean => false

/** The string of the first `count` code units, which are well formed. */
export const unitsToString = (units: Uint16Array, count: number): string =>
  count <= FEW_CODES ? fromFewCharCodes(units, count) : fromCharCodes(units, 0, count)

/** The string of the first `count` bytes, each taken as a code point. */
export const latin1ToString = (bytes: Uint8Array, count: number): string =>
  fromCharCodes(bytes, 0, count)

/** Writes each code unit of `text`, none above U+00FF, as a byte. */
export function writeLatin1(text: string, bytes: Uint8Array): void {
  for (let at = 0, end = text.length; at < end; at++) bytes[at] = text.charCodeAt(at)
}

/** Writes each code unit of `text` as two bytes. `bytes` must own its whole buffer. */
export function writeUtf16(text: string, bytes: Uint8Array, isBigEndian: boolean): void {
  const units = new Uint16Array(bytes.buffer)
  const needsSwap = isBigEndian === IS_LITTLE_ENDIAN
  for (let at = 0, end = text.length; at < end; at++) {
    const unit = text.charCodeAt(at)
    units[at] = needsSwap ? (unit << 8) | (unit >> 8) : unit
  }
}
