import { encodeUtf8 } from '../encodings/utf-8.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { bytesOfRealm, type Realm } from '../support/realm.js'
import { wholeCharactersEnd } from '../support/surrogates.js'
import { createTransform, type Transform } from './transform.js'
import { toDOMString } from './web-idl/conversions.js'
import { defineInterface } from './web-idl/interface.js'

export interface TextEncoderStream extends Transform<string, Bytes> {
  /** Always "utf-8". */
  readonly encoding: string
}

export interface TextEncoderStreamConstructor {
  readonly prototype: TextEncoderStream
  new (): TextEncoderStream
}

// https://encoding.spec.whatwg.org/#interface-textencoderstream
export const defineTextEncoderStream = (realm: Realm): TextEncoderStreamConstructor =>
  defineInterface(realm, 'TextEncoderStream', {
    construct() {
      let leadSurrogate = ''
      const transform = createTransform(
        realm,
        (chunk) => {
          const text = leadSurrogate + toDOMString(realm, chunk, 'chunk')
          const end = wholeCharactersEnd(text)
          leadSurrogate = text.slice(end)
          return bytesOfRealm(realm, encodeUtf8(text.slice(0, end)))
        },
        () => bytesOfRealm(realm, encodeUtf8(leadSurrogate)),
      )
      return Object.assign(transform, { encoding: 'utf-8' })
    },
    attributes: ['encoding', 'readable', 'writable'],
  })

/**
 * Turns a stream of text into a stream of UTF-8. A surrogate pair may span two chunks.
 *
 * @example
 * const { readable, writable } = new TextEncoderStream()
 * writable.getWriter().write('é')
 * const { value } = await readable.getReader().read()
 * value // => Uint8Array.of(0xc3, 0xa9)
 */
export const TextEncoderStream: TextEncoderStreamConstructor =
  /* @__PURE__ */ defineTextEncoderStream(globalObject)
