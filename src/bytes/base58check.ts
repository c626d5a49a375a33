// https://en.bitcoin.it/wiki/Base58Check_encoding
import { sha256 } from '#backend/sha256'
import type { Bytes } from '../support/bytes.js'
import { fromBase58, toBase58 } from './base58.js'
import { toBytes } from './shared/arguments.js'
import { malformedError } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'

const CHECKSUM_LENGTH = 4

/** A hash function. The first four bytes of its result are the checksum. */
export type HashSync = (bytes: Bytes) => Uint8Array
export type Hash = (bytes: Bytes) => Uint8Array | Promise<Uint8Array>

/** Hash functions as a caller declares them: these take any Uint8Array. */
export type HashFunction = (bytes: Uint8Array) => Promise<Uint8Array>
export type HashFunctionSync = (bytes: Uint8Array) => Uint8Array

export interface Base58check {
  encode(bytes: Uint8Array): Promise<string>
  decode<F extends Format = 'uint8'>(text: string, format?: F): Promise<Formatted<F>>
}

export interface Base58checkSync extends Base58check {
  encodeSync(bytes: Uint8Array): string
  decodeSync<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F>
}

/**
 * An encoding or decoding that waits for the hash of `payload`. Stopping at that point lets the
 * synchronous and asynchronous functions share the rest of their code.
 */
interface Pending<Result> {
  readonly payload: Bytes
  /** The payload and its checksum. */
  readonly whole: Bytes
  finish(checksum: Uint8Array): Result
}

/** Zeroes the working copies, because the payload may be a private key. */
function wipe({ payload, whole }: Pending<unknown>): void {
  payload.fill(0)
  whole.fill(0)
}

function startEncoding(bytes: unknown): Pending<string> {
  // The bytes are copied, so that the caller may change its array while the hash is awaited.
  const payload = new Uint8Array(toBytes(bytes))
  const whole = new Uint8Array(payload.length + CHECKSUM_LENGTH)
  whole.set(payload)
  return {
    payload,
    whole,
    finish(checksum) {
      whole.set(checksum, payload.length)
      return toBase58(whole)
    },
  }
}

function startDecoding<F extends Format>(
  text: string,
  format: F | undefined,
): Pending<Formatted<F>> {
  const whole = fromBase58(text)
  const length = whole.length - CHECKSUM_LENGTH
  if (length < 0) {
    throw malformedError('base58check', text.length, 'the text is too short for a checksum')
  }
  const payload = whole.slice(0, length)
  return {
    payload,
    whole,
    finish(checksum) {
      const difference = checksum.reduce((bits, byte, at) => bits | (byte ^ whole[length + at]), 0)
      if (difference === 0) return inFormat(whole.slice(0, length), format)
      throw malformedError('base58check', text.length, 'the checksum does not match')
    },
  }
}

function checksumOf(result: unknown): Uint8Array {
  const digest = toBytes(result, "hash function's result")
  if (digest.length < CHECKSUM_LENGTH) throw new TypeError('The hash must have at least four bytes')
  return Uint8Array.of(digest[0], digest[1], digest[2], digest[3])
}

function runSync<Result>(pending: Pending<Result>, hash: HashSync): Result {
  try {
    return pending.finish(checksumOf(hash(pending.payload)))
  } finally {
    wipe(pending)
  }
}

async function run<Result>(start: () => Pending<Result>, hash: Hash): Promise<Result> {
  const pending = start()
  try {
    return pending.finish(checksumOf(await hash(pending.payload)))
  } finally {
    wipe(pending)
  }
}

/**
 * Base58check with another hash. The synchronous pair is there only if `hashSync` is given.
 *
 * @example
 * const zeros = () => new Uint8Array(4)
 * makeBase58check(zeros, zeros).encodeSync(Uint8Array.of(0)) // => '11111'
 */
export function makeBase58check(hash: Hash, hashSync: HashSync): Base58checkSync
export function makeBase58check(hash: Hash, hashSync?: undefined): Base58check
export function makeBase58check(hash: Hash, hashSync?: HashSync): Base58check | Base58checkSync {
  if (typeof hash !== 'function' || (hashSync && typeof hashSync !== 'function')) {
    throw new TypeError('The hash must be a function')
  }
  const codec: Base58check = {
    encode: (bytes) => run(() => startEncoding(bytes), hash),
    decode: (text, format) => run(() => startDecoding(text, format), hash),
  }
  if (!hashSync) return codec
  return {
    ...codec,
    encodeSync: (bytes) => runSync(startEncoding(bytes), hashSync),
    decodeSync: (text, format) => runSync(startDecoding(text, format), hashSync),
  }
}

const doubleSha256: HashSync = (bytes) => sha256(sha256(bytes))

const bitcoin = /* @__PURE__ */ makeBase58check(doubleSha256, doubleSha256)

/**
 * Writes bytes as base58 with a checksum by double SHA-256. Outside Node, it needs @noble/hashes.
 *
 * @example
 * await toBase58check(Uint8Array.of(0)) // => '1Wh4bh'
 */
export const toBase58check = (bytes: Uint8Array): Promise<string> => bitcoin.encode(bytes)

/**
 * Reads base58check. A wrong checksum is a SyntaxError.
 *
 * @example
 * await fromBase58check('1Wh4bh') // => Uint8Array.of(0)
 */
export const fromBase58check = <F extends Format = 'uint8'>(
  text: string,
  format?: F,
): Promise<Formatted<F>> => bitcoin.decode(text, format)

/**
 * As `toBase58check`, without the promise.
 *
 * @example
 * toBase58checkSync(Uint8Array.of(0)) // => '1Wh4bh'
 */
export const toBase58checkSync = (bytes: Uint8Array): string => bitcoin.encodeSync(bytes)

/**
 * As `fromBase58check`, without the promise.
 *
 * @example
 * fromBase58checkSync('1Wh4bh') // => Uint8Array.of(0)
 */
export const fromBase58checkSync = <F extends Format = 'uint8'>(
  text: string,
  format?: F,
): Formatted<F> => bitcoin.decodeSync(text, format)
