// https://github.com/bitcoin/bips/blob/master/bip-0173.mediawiki#checksum
import { once } from '../platform/once.js'

const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3]

/** What the bits that a step shifts out add back: five for one word, ten for two. */
const reductions = /* @__PURE__ */ once(() => {
  const ofOne = new Int32Array(32).map((_, top) =>
    GENERATOR.reduce((sum, term, bit) => ((top >> bit) & 1 ? sum ^ term : sum), 0),
  )
  const step = (checksum: number) => ((checksum & 0x1ffffff) << 5) ^ ofOne[checksum >> 25]
  return { ofOne, ofTwo: new Int32Array(1024).map((_, top) => step(step(top << 20))) }
})

/** The prefix counts twice: its high bits, then a zero, then its low bits. */
export function checksumOfPrefix(prefix: string): number {
  const { ofOne } = reductions()
  const { length } = prefix
  let checksum = 1
  for (let at = -length; at <= length; at++) {
    const word = at < 0 ? prefix.charCodeAt(at + length) >> 5 : at && prefix.charCodeAt(at - 1) & 31
    checksum = ((checksum & 0x1ffffff) << 5) ^ word ^ ofOne[checksum >> 25]
  }
  return checksum
}

/**
 * The checksum after the symbols of `data`. Its first `groups` of eight are read from the `bytes`
 * that they spell, which is much faster; a stranger after them gives -1.
 */
export function addData(
  before: number,
  data: string,
  values: Int8Array,
  bytes: Uint8Array,
  groups: number,
): number {
  const { ofOne, ofTwo } = reductions()
  let checksum = before
  for (let at = 0, end = groups * 5; at < end;) {
    const high = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const low = (high & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    // Twenty bits go in below the ten that the second step shifts out, so they can go in at once.
    checksum = ((checksum & 0xfffff) << 10) ^ ofTwo[checksum >> 20]
    checksum = ((checksum & 0xfffff) << 10) ^ ofTwo[checksum >> 20] ^ (high >> 4)
    checksum = ((checksum & 0xfffff) << 10) ^ ofTwo[checksum >> 20]
    checksum = ((checksum & 0xfffff) << 10) ^ ofTwo[checksum >> 20] ^ low
  }
  for (let at = groups * 8, end = data.length; at < end; at++) {
    const word = values[data.charCodeAt(at)]
    if (word < 0) return -1
    checksum = ((checksum & 0x1ffffff) << 5) ^ word ^ ofOne[checksum >> 25]
  }
  return checksum
}

/** A checksum is reckoned with zeros in its own place. */
export function addSixZeros(before: number): number {
  const { ofTwo } = reductions()
  let checksum = before
  for (let step = 0; step < 3; step++) {
    checksum = ((checksum & 0xfffff) << 10) ^ ofTwo[checksum >> 20]
  }
  return checksum
}
