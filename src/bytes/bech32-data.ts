// The data part of bech32 and its checksum. Encoding and decoding each make one pass, and take two
// symbols (ten bits) at a step.
import { asciiToString } from '#backend/ascii'
import type { Bytes } from '../support/bytes.js'
import { once } from '../support/once.js'
import { defineAlphabet } from './shared/alphabet.js'

export const ALPHABET = /* @__PURE__ */ defineAlphabet('qpzry9x8gf2tvdw0s3jn54khce6mua7l')

export const CHECKSUM_LENGTH = 6

const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3]

/**
 * Each symbol shifts five bits out of the top of the checksum, and those decide what is XORed back
 * in. This table gives that value for the ten bits of two symbols. Its first 32 entries also serve
 * for one symbol.
 */
const reductions = /* @__PURE__ */ once(() => {
  const step = (checksum: number) =>
    GENERATOR.reduce(
      (sum, term, bit) => ((checksum >> (25 + bit)) & 1 ? sum ^ term : sum),
      (checksum & 0x1ffffff) << 5,
    )
  return new Int32Array(1024).map((_, top) => step(step(top << 20)))
})

const addWord = (checksum: number, word: number, table: Int32Array): number =>
  ((checksum & 0x1ffffff) << 5) ^ word ^ table[checksum >> 25]

/**
 * As BIP 173 specifies, the checksum takes the high bits of each character of the prefix, then a
 * zero, then the low bits of each.
 */
export function checksumOfPrefix(prefix: string): number {
  const table = reductions()
  const { length } = prefix
  let checksum = 1
  for (let at = 0; at < length; at++) {
    checksum = addWord(checksum, prefix.charCodeAt(at) >> 5, table)
  }
  checksum = addWord(checksum, 0, table)
  for (let at = 0; at < length; at++) {
    checksum = addWord(checksum, prefix.charCodeAt(at) & 31, table)
  }
  return checksum
}

/** Continues a checksum over five-bit words. */
export function checksumOfWords(words: Uint8Array, prefixChecksum: number): number {
  const table = reductions()
  return words.reduce((checksum, word) => addWord(checksum, word, table), prefixChecksum)
}

/** Enough for the usual limit of 90 characters. */
const SCRATCH_SYMBOLS = 90

const scratch = /* @__PURE__ */ once(() => new Uint8Array(SCRATCH_SYMBOLS))

/**
 * Writes `count` symbols: those of `bytes`, then six of checksum, chosen so that checking the whole
 * text gives `remainder`.
 */
export function writeData(
  bytes: Uint8Array,
  count: number,
  prefixChecksum: number,
  remainder: number,
): string {
  const output = count <= SCRATCH_SYMBOLS ? scratch() : new Uint8Array(count)
  const table = reductions()
  const { codes } = ALPHABET
  let checksum = prefixChecksum
  let written = 0
  let held = 0
  let heldBits = 0
  for (let read = 0, end = bytes.length; read < end; read++) {
    held = (held << 8) | bytes[read]
    if ((heldBits += 8) < 10) continue
    const pair = (held >> (heldBits -= 10)) & 0x3ff
    checksum = ((checksum & 0xfffff) << 10) ^ pair ^ table[checksum >> 20]
    output[written++] = codes[pair >> 5]
    output[written++] = codes[pair & 31]
  }
  for (; heldBits > 0; heldBits -= 5) {
    const word = ((held << 5) >> heldBits) & 31
    checksum = addWord(checksum, word, table)
    output[written++] = codes[word]
  }

  // The checksum is computed with six zeros where its own symbols will be.
  for (let zeros = 0; zeros < CHECKSUM_LENGTH; zeros += 2) {
    checksum = ((checksum & 0xfffff) << 10) ^ table[checksum >> 20]
  }
  checksum ^= remainder
  for (let shift = 25; shift >= 0; shift -= 5) output[written++] = codes[(checksum >> shift) & 31]
  const text = asciiToString(output, count)
  // The data may be a private key, so the working array is zeroed.
  output.fill(0)
  return text
}

/** Fills `bytes` from the symbols at `start`. Returns the remainder, or -1 at an invalid character. */
export function readData(
  text: string,
  start: number,
  bytes: Bytes,
  prefixChecksum: number,
): number {
  const table = reductions()
  const values = ALPHABET.values()
  const end = text.length
  const { length } = bytes
  let checksum = prefixChecksum
  let read = start
  let written = 0
  let held = 0
  let heldBits = 0
  for (const stop = end - 1; read < stop;) {
    const pair = (values[text.charCodeAt(read++)] << 5) | values[text.charCodeAt(read++)]
    if (pair < 0) return -1
    checksum = ((checksum & 0xfffff) << 10) ^ pair ^ table[checksum >> 20]
    if (written === length) continue
    held = (held << 10) | pair
    heldBits += 2
    bytes[written++] = held >> heldBits
    if (heldBits < 8 || written === length) continue
    bytes[written++] = held
    heldBits = 0
  }
  if (read === end) return checksum
  const word = values[text.charCodeAt(read)]
  return word < 0 ? -1 : addWord(checksum, word, table)
}
