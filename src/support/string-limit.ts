import { attempt } from './attempt.js'
import { globalObject } from './global-object.js'
import type { Realm } from './realm.js'

/** The lowest limit on a string's length among engines, which is that of 32-bit V8. */
const FITS_EVERYWHERE = 2 ** 28 - 16

/**
 * Whether this engine can make a string of this length. It tries to build one, which most engines
 * do lazily, without allocating the characters.
 */
export const fitsInString = (length: number): boolean =>
  length <= FITS_EVERYWHERE || !!attempt(() => '  '.repeat(length / 2) + ' '.repeat(length % 2))

/**
 * Call this before building a string. Engines throw different errors for one that is too long, or
 * run out of memory first.
 */
export function assertFitsInString(length: number, realm: Realm = globalObject): void {
  if (fitsInString(length)) return
  throw new realm.RangeError('The text is too long for one string: convert it in chunks')
}
