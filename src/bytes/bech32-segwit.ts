// BIP 173, "Segwit address format", as BIP 350 amends it. The data is one word for the witness
// version, and then the bytes of the witness program.
import type { Bytes } from '../support/bytes.js'
import { type Bech32Words, fromBech32Words, toBech32Words } from './bech32-words.js'
import { assertString, checkOptions, toBytes } from './shared/arguments.js'
import { CUT_SHORT, malformedError, STRAY_BITS } from './shared/errors.js'
import { unlessIndex } from './shared/map-index.js'

export interface SegwitAddress {
  /** The network, in lower case: 'bc' for Bitcoin, 'tb' for its test networks, 'bcrt' for regtest. */
  prefix: string
  /** The witness version, from 0 to 16. */
  version: number
  /** The witness program: 20 or 32 bytes in version 0, and from 2 to 40 in the others. */
  program: Bytes
}

export interface SegwitOptions {
  /** The one prefix to accept, such as 'bc' or 'ltc'. By default, any of Bitcoin's three. */
  prefix?: string | undefined
}

const BITCOIN_PREFIXES = ['bc', 'tb', 'bcrt']

const HIGHEST_VERSION = 16

const variantOf = (version: number): Bech32Words['variant'] =>
  version === 0 ? 'bech32' : 'bech32m'

/** The lengths that a program of this version may have, if `length` is not one of them. */
function unmetLengths(version: number, length: number): string | undefined {
  if (version === 0) return length === 20 || length === 32 ? undefined : '20 or 32 bytes'
  return length >= 2 && length <= 40 ? undefined : 'from 2 to 40 bytes'
}

/**
 * Writes a SegWit address, in lower case, with the checksum that its version needs. A version or a
 * length of program that BIP 173 does not allow is a RangeError.
 *
 * @example
 * toSegwitAddress({ prefix: 'bc', version: 16, program: Uint8Array.of(0x75, 0x1e) }) // => 'bc1sw50qgdz25j'
 */
export function toSegwitAddress(address: {
  prefix: string
  version: number
  program: Uint8Array
}): string {
  if (typeof address !== 'object' || address === null) {
    throw new TypeError('The address must be an object with a prefix, a version and a program')
  }
  const { prefix, version } = address
  const program = toBytes(address.program, 'program')
  if (typeof version !== 'number') throw new TypeError('The version must be a number')
  if (!Number.isInteger(version) || version < 0 || version > HIGHEST_VERSION) {
    throw new RangeError(`The version must be an integer from 0 to ${HIGHEST_VERSION}`)
  }
  const lengths = unmetLengths(version, program.length)
  if (lengths) throw new RangeError(`A program of version ${version} must have ${lengths}`)

  const words = [version]
  let held = 0
  let heldBits = 0
  for (let at = 0; at < program.length; at++) {
    held = (held << 8) | program[at]
    for (heldBits += 8; heldBits >= 5; heldBits -= 5) words.push((held >> (heldBits - 5)) & 31)
  }
  if (heldBits > 0) words.push((held << (5 - heldBits)) & 31)
  return toBech32Words(prefix, words, { variant: variantOf(version) })
}

const addressError = (position: number, cause: string): SyntaxError =>
  malformedError('SegWit address', position, cause)

function assertNetwork(prefix: string, expected: string | undefined): void {
  if (expected === undefined) {
    if (BITCOIN_PREFIXES.includes(prefix)) return
    throw addressError(0, 'the prefix is not bc, tb or bcrt; pass { prefix } for another network')
  }
  if (prefix !== expected.toLowerCase()) throw addressError(0, 'the prefix is of another network')
}

/**
 * Reads a SegWit address, Taproot's included. Anything that BIP 173 or BIP 350 refuses is a
 * SyntaxError. To accept one network only, or one that is not Bitcoin's, pass its `prefix`.
 *
 * @example
 * fromSegwitAddress('BC1SW50QGDZ25J') // => { prefix: 'bc', version: 16, program: Uint8Array.of(0x75, 0x1e) }
 */
export function fromSegwitAddress(text: string, options?: SegwitOptions | null): SegwitAddress {
  const expected = checkOptions(unlessIndex(options))?.prefix
  if (expected !== undefined) assertString(expected, 'prefix')
  const { prefix, words, variant } = fromBech32Words(text)
  assertNetwork(prefix, expected)
  const start = prefix.length + 1
  const end = start + words.length
  if (words.length === 0) throw addressError(start, 'there is no witness version')
  const version = words[0]
  if (version > HIGHEST_VERSION) {
    throw addressError(start, `the witness version is above ${HIGHEST_VERSION}`)
  }
  if (variant !== variantOf(version)) {
    throw addressError(end, `version ${version} needs the checksum of ${variantOf(version)}`)
  }

  const program = new Uint8Array(((words.length - 1) * 5) >> 3)
  let held = 0
  let heldBits = 0
  for (let read = 1, written = 0; read < words.length; read++) {
    held = (held << 5) | words[read]
    if ((heldBits += 5) >= 8) program[written++] = held >> (heldBits -= 8)
  }
  const lengths = unmetLengths(version, program.length)
  if (lengths) throw addressError(start + 1, `a program of version ${version} must have ${lengths}`)
  if (heldBits >= 5) throw addressError(end, CUT_SHORT)
  if (held & ((1 << heldBits) - 1)) throw addressError(end - 1, STRAY_BITS)
  return { prefix, version, program }
}
