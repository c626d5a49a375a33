// What the three Japanese encodings share.
import { packedJis0208 } from '../../../tables/jis0208.js'
import { once } from '../../support/once.js'
import { unpackIndex } from './packed-index.js'

export const jis0208 = /* @__PURE__ */ once(() => unpackIndex(packedJis0208))

export const FIRST_KATAKANA = 0xff61
export const KATAKANA_COUNT = 63

/**
 * Adds three characters that JIS X 0208 lacks, and that every Japanese encoder writes as a similar
 * one.
 */
export function addLookalikes(sequences: Uint16Array): void {
  sequences[0xa5] = 0x5c // ¥
  sequences[0x203e] = 0x7e // ‾
  sequences[0x2212] = sequences[0xff0d] // − as －
}
