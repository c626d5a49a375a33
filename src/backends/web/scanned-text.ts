// This is not in strings.ts, or hex and base64 would bring the built-in decoder's probes.
import { IS_LITTLE_ENDIAN } from '../../support/bytes.js'
import { newView } from '../../support/views.js'
import { builtInUtf16 } from '../built-ins/text-decoder.js'
import { unitsToString } from './strings.js'
import { FEWEST_UNITS_FOR_DECODER } from './tuning.js'

const decodeUnits = /* @__PURE__ */ builtInUtf16(!IS_LITTLE_ENDIAN)

/** The string of the first `count` code units that a scan wrote, which hold no lone surrogate. */
export const scannedText = (units: Uint16Array, count: number): string =>
  (count >= FEWEST_UNITS_FOR_DECODER &&
    decodeUnits(newView(units), 2 * count, { read: 0, fatal: false, isLast: true })) ||
  unitsToString(units, count)
