// The tables of the two UTF-8 kernels.
import type { FastDecode } from '../contract.js'
import decodeUtf8 from './decode-utf8.wat.js'
import { decodingKernel } from './decoding.js'
import encodeUtf8 from './encode-utf8.wat.js'
import { encodingKernel } from './encoding.js'

/** For each set of eight lanes to drop, the shuffle that closes up the others. */
function droppingShuffles(): Uint16Array {
  const shuffles = new Uint16Array(256 * 8)
  for (let dropped = 0; dropped < 256; dropped++) {
    for (let lane = 0, at = dropped * 8; lane < 8; lane++) {
      if (!(dropped & (1 << lane))) shuffles[at++] = 0x100 + lane * 0x202
    }
  }
  return shuffles
}

/**
 * Four lanes each hold three bytes and a spare one. For two bits a lane, each of which drops a
 * leading byte, the shuffle that packs what is left.
 */
function trimmingShuffles(): Uint8Array {
  const shuffles = new Uint8Array(256 * 16)
  for (let trims = 0; trims < 256; trims++) {
    for (let lane = 0, at = trims * 16; lane < 4; lane++) {
      if (!(trims & (1 << (lane * 2)))) shuffles[at++] = lane * 4
      if (!(trims & (2 << (lane * 2)))) shuffles[at++] = lane * 4 + 1
      shuffles[at++] = lane * 4 + 2
    }
  }
  return shuffles
}

export const utf8DecodingKernel = (
  toText: (units: Uint16Array, count: number) => string,
): FastDecode => decodingKernel({ binary: decodeUtf8, table: droppingShuffles, toText })

export const utf8EncodingKernel = /* @__PURE__ */ encodingKernel(encodeUtf8, trimmingShuffles)
