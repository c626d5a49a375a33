// https://html.spec.whatwg.org/multipage/webappapis.html#atob
import { latin1ToString, writeLatin1 } from '#backend/strings'
import { BASE64, toBase64 } from '../bytes/base64.js'
import { CUT_SHORT, INVALID_CHARACTER } from '../bytes/shared/errors.js'
import { decodeSymbols } from '../bytes/shared/padded.js'
import { attempt } from '../support/attempt.js'
import { globalObject, readGlobal } from '../support/global-object.js'
import { replace, search } from '../support/matching.js'
import { toDOMString } from './web-idl/conversions.js'

function invalidCharacterError(message: string): Error {
  const name = 'InvalidCharacterError'
  const DOMException = readGlobal<new (message: string, name: string) => Error>('DOMException')
  const error = attempt(() => new DOMException!(message, name))
  return error?.name === name ? error : Object.assign(new Error(message), { name, code: 5 })
}

function toArgument(count: number, data: unknown): string {
  if (count === 0) throw new TypeError('The data is missing')
  return toDOMString(globalObject, data, 'data')
}

/** Zeroes `bytes` after converting them, because they may hold a secret such as a password. */
function convertAndClear(bytes: Uint8Array, convert: (bytes: Uint8Array) => string): string {
  try {
    return convert(bytes)
  } finally {
    bytes.fill(0)
  }
}

// These are written as methods because a function declaration could be called with `new`, which Web
// IDL forbids.
const operations = {
  // https://infra.spec.whatwg.org/#forgiving-base64-decode
  atob(data: string): string {
    const text = toArgument(arguments.length, data)
    const compact = replace(text, /[\t\n\f\r ]+/g, '')
    let end = compact.length
    if (end % 4 === 0 && compact.endsWith('=')) end -= compact.endsWith('==') ? 2 : 1
    const bytes = end % 4 !== 1 && decodeSymbols(BASE64, compact, end)
    if (bytes) return convertAndClear(bytes, () => latin1ToString(bytes, bytes.length))

    const position = search(text, /[^\t\n\f\r A-Za-z0-9+/]/)
    const place =
      position < 0 ? `${text.length}: ${CUT_SHORT}` : `${position}: ${INVALID_CHARACTER}`
    throw invalidCharacterError(`Invalid base64 at position ${place}`)
  },

  btoa(data: string): string {
    const text = toArgument(arguments.length, data)
    const position = search(text, /[^\0-\xff]/)
    if (position >= 0) {
      throw invalidCharacterError(`The character at position ${position} is above U+00FF`)
    }
    const bytes = new Uint8Array(text.length)
    writeLatin1(text, bytes)
    return convertAndClear(bytes, toBase64)
  },
}

const operation = (name: keyof typeof operations) => operations[name]

/**
 * HTML's `atob`: forgiving base64 to a string of bytes. Bad input is an InvalidCharacterError.
 *
 * @example
 * atob('Y Q') // => 'a'
 */
export const atob: (data: string) => string = /* @__PURE__ */ operation('atob')

/**
 * HTML's `btoa`: a string of bytes to base64. Above U+00FF it throws an InvalidCharacterError.
 *
 * @example
 * btoa('a') // => 'YQ=='
 */
export const btoa: (data: string) => string = /* @__PURE__ */ operation('btoa')
