// ES2026's base64 and hex methods of Uint8Array. They use method syntax so that none can be called
// with `new`.
import { formatOfAlphabet } from '../bytes/base64-options.js'
import { toHex } from '../bytes/hex.js'
import { assertString, toBytes } from '../bytes/shared/arguments.js'
import { encodePadded } from '../bytes/shared/padded.js'
import { attempt } from '../support/attempt.js'
import type { Bytes } from '../support/bytes.js'
import { getBuffer } from '../support/views.js'
import {
  decodeBase64,
  type Decoded,
  decodeHex,
  type LastChunkHandling,
} from './uint8array-decode.js'

interface SetResult {
  read: number
  written: number
}

type Options = Record<string, unknown> | undefined

// https://tc39.es/ecma262/#sec-getoptionsobject
function getOptions(options: unknown): Options {
  if (options === undefined || Object(options) === options) return options as Options
  throw new TypeError('The options must be an object')
}

function handlingOf(options: Options): LastChunkHandling {
  const handling = options?.lastChunkHandling
  if (handling === undefined) return 'loose'
  if (handling === 'loose' || handling === 'strict' || handling === 'stop-before-partial') {
    return handling
  }
  throw new TypeError('The lastChunkHandling must be "loose", "strict" or "stop-before-partial"')
}

/**
 * Returns the array's bytes, or throws if its buffer is detached or has shrunk too far. Such an
 * array looks empty, so `keys` is called to make the engine check it.
 */
function attachedBytes(array: unknown): Uint8Array {
  const bytes = toBytes(array)
  if (bytes.length === 0) Uint8Array.prototype.keys.call(array)
  return bytes
}

/**
 * Refuses an array over an immutable buffer, a feature newer than ES2026. This check comes before
 * any argument is read.
 */
function assertWritable(array: unknown): asserts array is Uint8Array {
  toBytes(array, 'receiver')
  const buffer = getBuffer.call(array as Uint8Array)
  // The getter throws for a SharedArrayBuffer, which is never immutable.
  if (attempt(() => Reflect.get(ArrayBuffer.prototype, 'immutable', buffer))) {
    throw new TypeError("The receiver's buffer is immutable")
  }
}

function bytesOrThrow({ bytes, error }: Decoded): Bytes {
  if (!error) return bytes
  bytes.fill(0)
  throw error
}

/** Writes whatever was decoded, and only then throws any error, as the specification requires. */
function writeInto(array: Uint8Array, decoded: Decoded): SetResult {
  Uint8Array.prototype.set.call(array, decoded.bytes)
  // The bytes may be secret, so the temporary copy is zeroed.
  const written = bytesOrThrow(decoded).fill(0).length
  return { read: decoded.read, written }
}

export const staticMethods = {
  fromBase64(text: unknown, options: unknown = undefined): Bytes {
    assertString(text)
    const settings = getOptions(options)
    return bytesOrThrow(
      decodeBase64(formatOfAlphabet(settings?.alphabet), text, handlingOf(settings), Infinity),
    )
  },

  fromHex(text: unknown): Bytes {
    assertString(text)
    return bytesOrThrow(decodeHex(text, Infinity))
  },
}

export const prototypeMethods = {
  toBase64(this: unknown, options: unknown = undefined): string {
    toBytes(this, 'receiver')
    const settings = getOptions(options)
    const format = formatOfAlphabet(settings?.alphabet)
    const padding = !settings?.omitPadding
    return encodePadded(format, attachedBytes(this), undefined, padding)
  },

  toHex(this: unknown): string {
    toBytes(this, 'receiver')
    return toHex(attachedBytes(this))
  },

  setFromBase64(this: unknown, text: unknown, options: unknown = undefined): SetResult {
    assertWritable(this)
    assertString(text)
    const settings = getOptions(options)
    const format = formatOfAlphabet(settings?.alphabet)
    const handling = handlingOf(settings)
    return writeInto(this, decodeBase64(format, text, handling, attachedBytes(this).length))
  },

  setFromHex(this: unknown, text: unknown): SetResult {
    assertWritable(this)
    assertString(text)
    return writeInto(this, decodeHex(text, attachedBytes(this).length))
  },
}
