import { attempt } from './attempt.js'
import { globalObject } from './global-object.js'
import type { Realm } from './realm.js'

/** The lowest limit among engines, which is that of V8 on 32 bits. */
const FITS_EVERYWHERE = 2 ** 28 - 16

/** Whether this engine can make a string so long. Most can tell without filling any memory. */
export const fitsInString = (length: number): boolean =>
  length <= FITS_EVERYWHERE ||
  !!attempt(() => '  '.repeat(Math.floor(length / 2)) + ' '.repeat(length % 2))

/** Checked beforehand, because engines disagree on what they throw, or run out of memory first. */
export function assertFitsInString(length: number, realm: Realm = globalObject): void {
  if (fitsInString(length)) return
  throw new realm.RangeError('The text is too long for one string: convert it in chunks')
}
