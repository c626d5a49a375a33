import { quote } from '../../support/quote.js'
import type { Realm } from '../../support/realm.js'

export const unsupportedLabelError = (realm: Realm, label: string): RangeError =>
  Object.assign(new realm.RangeError(`The ${quote(label)} encoding is not supported`), {
    code: 'ERR_ENCODING_NOT_SUPPORTED',
  })

export const notLoadedError = (realm: Realm, id: string): Error =>
  new realm.Error(
    `The ${id} encoding is not loaded: import 'web-encoding-polyfill/encodings/${id}'`,
  )

export const invalidDataError = (realm: Realm, id: string, offset: number): TypeError =>
  Object.assign(new realm.TypeError(`The data is not valid ${id} at byte ${offset}`), {
    code: 'ERR_ENCODING_INVALID_ENCODED_DATA',
    offset,
  })

export const unmappableError = (name: string, codePoint: number, index: number): TypeError =>
  Object.assign(new TypeError(`${name} cannot encode the character at index ${index}`), {
    codePoint,
    index,
  })
