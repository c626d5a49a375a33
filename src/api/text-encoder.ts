import { forwardEncodeInto } from '#backend/forward-encoding'
import { readSlot } from '#backend/slots'
import type { EncodeIntoResult } from '../backends/contract.js'
import { encodeUtf8, encodeUtf8Into, utf8Length } from '../encodings/utf-8.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { bytesOfRealm, type Realm } from '../support/realm.js'
import { viewUint8Array } from '../support/views.js'
import { argumentTypeError, toDOMString } from './web-idl/conversions.js'
import { defineInterface } from './web-idl/interface.js'

export interface TextEncoder {
  /** Always "utf-8". For other encodings, use `createEncoder`. */
  readonly encoding: string
  /** The UTF-8 of `input`, with U+FFFD for each lone surrogate. */
  encode(input?: string): Bytes
  /** Writes as many whole characters of `source` as fit into `destination`. */
  encodeInto(source: string, destination: Uint8Array): EncodeIntoResult
}

export interface TextEncoderConstructor {
  readonly prototype: TextEncoder
  new (): TextEncoder
}

// https://encoding.spec.whatwg.org/#interface-textencoder
export const defineTextEncoder = (realm: Realm): TextEncoderConstructor =>
  defineInterface(realm, 'TextEncoder', {
    construct: () => ({ encoding: 'utf-8' }),
    attributes: ['encoding'],
    operations: {
      encode(input: unknown = '') {
        readSlot(realm, this, 'TextEncoder')
        return bytesOfRealm(realm, encodeUtf8(toDOMString(realm, input, 'input')))
      },
      encodeInto(source: unknown, destination: unknown) {
        readSlot(realm, this, 'TextEncoder')
        // Web IDL checks the number of arguments before it converts any, so `source` is left
        // untouched when the destination is missing.
        const text = arguments.length < 2 ? '' : toDOMString(realm, source, 'source')
        const forwarded = forwardEncodeInto(text, destination)
        if (forwarded) return forwarded
        const bytes = viewUint8Array(destination)
        if (!bytes) throw argumentTypeError(realm, 'The destination must be a Uint8Array')
        return encodeUtf8Into(text, bytes)
      },
    },
  })

/**
 * Encodes text as UTF-8.
 *
 * @example
 * new TextEncoder().encode('é') // => Uint8Array.of(0xc3, 0xa9)
 */
export const TextEncoder: TextEncoderConstructor = /* @__PURE__ */ defineTextEncoder(globalObject)

/**
 * The length of `new TextEncoder().encode(text)`, without allocating it.
 *
 * @example
 * utf8ByteLength('€1') // => 4
 */
export const utf8ByteLength = (text: string = ''): number =>
  utf8Length(toDOMString(globalObject, text, 'text'))
