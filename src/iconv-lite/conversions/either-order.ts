// "utf-16" and "utf-32", whose names leave the byte order open.
import { concatBytes } from '../../support/bytes.js'
import type { DecodeOptions } from '../types.js'
import type { Conversion, Step } from './conversion.js'
import { readUnit, type UnitSize, wide } from './unicode.js'

/** A stream holds its bytes back until it has this many units. */
const FEWEST_UNITS = 8
const MOST_UNITS = 100

/** Text in the right order has more Latin-1 in UTF-16, and more of the first plane in UTF-32. */
function likelihood(bytes: Uint8Array, size: UnitSize, isBigEndian: boolean): number {
  const end = Math.min(bytes.length, MOST_UNITS * size)
  let score = 0
  for (let at = 0; at + size <= end; at += size) {
    const unit = readUnit(bytes, at, size, isBigEndian)
    if (at === 0 && unit === 0xfeff) return Infinity
    if (unit > 0x10ffff) score--
    else if (unit > 0 && unit < (size === 2 ? 0x100 : 0x10000)) score++
  }
  return score
}

/** `find` gives the conversion that the `defaultEncoding` option names. */
export function eitherOrder(size: UnitSize, find: (name: string) => Conversion): Conversion {
  const little = wide(size, false)
  const big = wide(size, true)
  function byDefault(options?: { defaultEncoding?: string | undefined }): Conversion {
    const named = options?.defaultEncoding ? find(options.defaultEncoding) : little
    return named.bom === 'written' ? little : named
  }
  function choose(bytes: Uint8Array, options?: DecodeOptions): Conversion {
    const lead = likelihood(bytes, size, true) - likelihood(bytes, size, false)
    return lead > 0 ? big : lead < 0 ? little : byDefault(options)
  }
  const writer = size === 4 ? byDefault : () => little
  return {
    bom: 'written',
    decode: (bytes, options) => choose(bytes, options).decode(bytes),
    decoder(options) {
      let held: Uint8Array = new Uint8Array()
      let step: Step<Uint8Array, string> | undefined
      return (chunk, isLast) => {
        if (step) return step(chunk, isLast)
        const bytes = concatBytes([held, chunk])
        const isTooShort = !isLast && bytes.length < FEWEST_UNITS * size
        held = isTooShort ? bytes : new Uint8Array()
        if (isTooShort) return ''
        step = choose(bytes, options).decoder()
        return step(bytes, isLast)
      }
    },
    encode: (text, options) => writer(options).encode(text),
    encoder: (options) => writer(options).encoder(),
  }
}
