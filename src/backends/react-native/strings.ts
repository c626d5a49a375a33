import { fromCharCodes } from '../../support/char-codes.js'
import type * as web from '../web/strings.js'

export { latin1ToString, writeLatin1 } from '../web/strings.js'

export const unitsToString: typeof web.unitsToString = (units, count) =>
  fromCharCodes(units, 0, count)
