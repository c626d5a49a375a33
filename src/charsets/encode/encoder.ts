// The one pipeline for encoding. The one-shot call and the streams all come here.
import { argumentTypeError, toDictionary } from '../../api/web-idl/conversions.js'
import { chunkEncoder } from '../../encodings/driver/encode-chunks.js'
import { wholeTextCall } from '../../encodings/driver/encode.js'
import { type Bytes, concatBytes } from '../../support/bytes.js'
import { globalObject } from '../../support/global-object.js'
import { bytesOfRealm } from '../../support/realm.js'
import { newView, viewUint8Array } from '../../support/views.js'
import type { CharsetName, EncodeTextOptions } from '../options.js'
import { bomOf } from './bom.js'
import { encodeInto } from './encode-into.js'
import { type EncodeSettings, toEncodeSettings } from './settings.js'

export interface CharsetEncoder {
  /** Encodes the next text. Without `stream` it ends the output, and the next call starts afresh. */
  encode(text?: string, options?: { stream?: boolean | undefined } | null): Bytes
  /**
   * Writes as many whole characters as fit, with any closing escape. It encodes a text of its own,
   * and leaves a stream in progress as it is. `read` counts code units.
   */
  encodeInto(text: string, destination: Uint8Array): { read: number; written: number }
  /** The canonical name. */
  readonly charset: string
}

export function toText(value: unknown, what: string): string {
  if (typeof value === 'string') return value
  throw argumentTypeError(globalObject, `The ${what} must be a string`)
}

const finish = (settings: EncodeSettings, bytes: Bytes, isFirst: boolean): Bytes =>
  bytesOfRealm(
    globalObject,
    isFirst && settings.writesBOM ? concatBytes([bomOf(settings), bytes]) : bytes,
  )

/** A whole text needs none of the state that chunks do. */
export const encodeWhole = (settings: EncodeSettings, text: string): Bytes =>
  finish(settings, settings.encoder(text, wholeTextCall(settings.name, settings.replace)), true)

/**
 * An encoder that takes its text in chunks, which may be cut anywhere.
 *
 * @example
 * const field = new Uint8Array(3)
 * createCharsetEncoder('shift_jis').encodeInto('東京', field) // => { read: 1, written: 2 }
 * createCharsetEncoder('cp850').encode('é', { stream: true }) // => Uint8Array.of(0x82)
 */
export function createCharsetEncoder(
  charset: CharsetName | number,
  options?: EncodeTextOptions | null,
): CharsetEncoder {
  const settings = toEncodeSettings(charset, options)
  const { name, encoder, replace, boundaries } = settings
  const encodeChunk = chunkEncoder(encoder, name, replace, boundaries.readyLength)
  let hasBegun = false
  return {
    encode(input = '', callOptions) {
      const text = toText(input, 'text')
      const isLast = !toDictionary(globalObject, callOptions)?.stream
      const isFirst = !hasBegun
      // A last chunk ends the text even if it throws. Any other can be corrected and sent again.
      if (isLast) hasBegun = false
      const bytes = encodeChunk(text, isLast)
      hasBegun = !isLast
      return finish(settings, bytes, isFirst)
    },
    encodeInto(text, destination) {
      if (!viewUint8Array(destination)) {
        throw argumentTypeError(globalObject, 'The destination must be a Uint8Array')
      }
      return encodeInto(settings, toText(text, 'text'), newView(destination))
    },
    get charset() {
      return name
    },
  }
}
