// https://en.bitcoin.it/wiki/Wallet_import_format
import type { Bytes } from '../support/bytes.js'
import { fromBase58checkSync, toBase58checkSync } from './base58check.js'
import { checkOptions, toBytes } from './shared/arguments.js'
import { malformedError } from './shared/errors.js'

const KEY_LENGTH = 32
const COMPRESSED_FLAG = 1

export interface Wif<Key = Bytes> {
  /** The network's byte: 0x80 for Bitcoin. */
  version: number
  /** 32 bytes. */
  privateKey: Key
  /** Whether the public key is to be compressed. */
  compressed: boolean
}

function assertVersion(version: unknown): asserts version is number {
  if (typeof version !== 'number') throw new TypeError('The version must be a number')
  if ((version & 0xff) !== version) {
    throw new RangeError('The version must be a whole number from 0 to 255')
  }
}

/**
 * As `toWifString`, without the promise.
 *
 * @example
 * const privateKey = new Uint8Array(32).fill(1)
 * toWifStringSync({ version: 0x80, privateKey, compressed: true }).length // => 52
 */
export function toWifStringSync(wif: Wif<Uint8Array>): string {
  const { version, privateKey, compressed } = checkOptions(wif) ?? {}
  assertVersion(version)
  const key = toBytes(privateKey, 'private key')
  if (key.length !== KEY_LENGTH) throw new TypeError('The private key must have 32 bytes')

  const payload = new Uint8Array(1 + KEY_LENGTH + (compressed ? 1 : 0)).fill(COMPRESSED_FLAG)
  payload[0] = version
  payload.set(key, 1)
  try {
    return toBase58checkSync(payload)
  } finally {
    payload.fill(0)
  }
}

/**
 * As `fromWifString`, without the promise.
 *
 * @example
 * fromWifStringSync('5HpHagT65TZzG1PH3CSu63k8DbpvD8s5ip4nEB3kEsreAnchuDf').version // => 0x80
 */
export function fromWifStringSync(text: string, version?: number): Wif {
  if (version !== undefined) assertVersion(version)
  const payload = fromBase58checkSync(text)
  try {
    const compressed = payload.length === KEY_LENGTH + 2
    if (!compressed && payload.length !== KEY_LENGTH + 1) {
      throw malformedError('WIF', text.length, 'the key does not have 32 bytes')
    }
    if (compressed && payload[KEY_LENGTH + 1] !== COMPRESSED_FLAG) {
      throw malformedError('WIF', text.length, 'the compression flag is not 1')
    }
    if (version !== undefined && payload[0] !== version) {
      throw malformedError('WIF', 0, `the version is not ${version}`)
    }
    return { version: payload[0], privateKey: payload.slice(1, 1 + KEY_LENGTH), compressed }
  } finally {
    payload.fill(0)
  }
}

/**
 * Writes a private key in Wallet Import Format. Outside Node, it needs @noble/hashes.
 *
 * @example
 * const privateKey = new Uint8Array(32).fill(1)
 * const text = await toWifString({ version: 0x80, privateKey, compressed: false })
 * text.length // => 51
 */
export async function toWifString(wif: Wif<Uint8Array>): Promise<string> {
  return toWifStringSync(wif)
}

/**
 * Reads Wallet Import Format. If `version` is given, any other is a SyntaxError.
 *
 * @example
 * const wif = await fromWifString('5HpHagT65TZzG1PH3CSu63k8DbpvD8s5ip4nEB3kEsreAnchuDf', 0x80)
 * wif.compressed // => false
 */
export async function fromWifString(text: string, version?: number): Promise<Wif> {
  return fromWifStringSync(text, version)
}
