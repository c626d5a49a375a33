// ES2026's six methods. They are written as methods so that none is a constructor.
import { assertBytes, assertString } from '../bytes/arguments.js'
import { formatOfAlphabet } from '../bytes/base64-options.js'
import { toHex } from '../bytes/hex.js'
import { encodePadded } from '../bytes/padded.js'
import { type Bytes, lengthOf, viewBytes } from '../platform/bytes.js'
import type { Progress } from '../platform/fast-paths.js'
import {
  decodeBase64,
  type Decoded,
  decodeHex,
  type LastChunkHandling,
} from './uint8array-decode.js'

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

/** The array's bytes. Throws if its buffer is detached or has shrunk away from it, as `keys` does. */
function attachedBytes(array: Uint8Array): Uint8Array {
  if (lengthOf(array) === 0) Uint8Array.prototype.keys.call(array)
  return viewBytes(array)!
}

/** Immutable buffers are newer than ES2026, and are refused before any argument is read. */
function assertWritable(array: unknown): asserts array is Uint8Array {
  assertBytes(array, 'receiver')
  if (Reflect.get(array.buffer, 'immutable')) {
    throw new TypeError("The receiver's buffer is immutable")
  }
}

function allOf({ bytes, error }: Decoded): Bytes {
  if (error) throw error
  return bytes
}

/** What was decoded before an error is written all the same. */
function writeInto(array: Uint8Array, decoded: Decoded): Progress {
  Uint8Array.prototype.set.call(array, decoded.bytes)
  return { read: decoded.read, written: allOf(decoded).length }
}

export const staticMethods = {
  fromBase64(text: unknown, options: unknown = undefined): Bytes {
    assertString(text)
    const settings = getOptions(options)
    return allOf(
      decodeBase64(formatOfAlphabet(settings?.alphabet), text, handlingOf(settings), Infinity),
    )
  },

  fromHex(text: unknown): Bytes {
    assertString(text)
    return allOf(decodeHex(text, Infinity))
  },
}

export const prototypeMethods = {
  toBase64(this: unknown, options: unknown = undefined): string {
    assertBytes(this, 'receiver')
    const settings = getOptions(options)
    const format = formatOfAlphabet(settings?.alphabet)
    const padding = !settings?.omitPadding
    return encodePadded(format, attachedBytes(this), undefined, padding)
  },

  toHex(this: unknown): string {
    assertBytes(this, 'receiver')
    return toHex(attachedBytes(this))
  },

  setFromBase64(this: unknown, text: unknown, options: unknown = undefined): Progress {
    assertWritable(this)
    assertString(text)
    const settings = getOptions(options)
    const format = formatOfAlphabet(settings?.alphabet)
    const handling = handlingOf(settings)
    return writeInto(this, decodeBase64(format, text, handling, attachedBytes(this).length))
  },

  setFromHex(this: unknown, text: unknown): Progress {
    assertWritable(this)
    assertString(text)
    return writeInto(this, decodeHex(text, attachedBytes(this).length))
  },
}
