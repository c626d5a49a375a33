import { canCopyStrings, putLatin1, readLatin1, readUcs2 } from '../built-ins/buffer.js'
import * as web from '../web/strings.js'
import { FEWEST_UNITS_FOR_BUFFER } from './tuning.js'

export const unitsToString: typeof web.unitsToString = (units, count) =>
  count >= FEWEST_UNITS_FOR_BUFFER && canCopyStrings()
    ? readUcs2(units, 0, count * 2)
    : web.unitsToString(units, count)

export const latin1ToString: typeof web.latin1ToString = (bytes, count) =>
  canCopyStrings() ? readLatin1(bytes, 0, count) : web.latin1ToString(bytes, count)

export const writeLatin1: typeof web.writeLatin1 = (text, bytes) => {
  if (text.length >= FEWEST_UNITS_FOR_BUFFER && canCopyStrings()) putLatin1(text, bytes)
  else web.writeLatin1(text, bytes)
}
