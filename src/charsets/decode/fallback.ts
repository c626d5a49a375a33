// Reads the bytes of bad sequences in a single-byte charset.
import { argumentTypeError } from '../../api/web-idl/conversions.js'
import type { ReplaceBad } from '../../encodings/driver/decode-reporting.js'
import { globalObject } from '../../support/global-object.js'
import { requireCharset } from '../names.js'
import { readAs } from './chunks.js'

export function toFallback(name: unknown): ReplaceBad {
  const charset = requireCharset(name)
  if (!charset.isSingleByte) {
    throw new TypeError(
      `The fallback option must be a single-byte charset, such as windows-1252, not ${charset.name}`,
    )
  }
  const everyByte = new Uint8Array(256).map((_, byte) => byte)
  const characters = readAs(charset, everyByte)
  return (bytes, start, end) => {
    let text = ''
    for (let at = start; at < end; at++) text += characters[bytes[at]]
    return text
  }
}

export function withListener(fallback: ReplaceBad, onFallback: unknown): ReplaceBad {
  if (onFallback === undefined || onFallback === null) return fallback
  if (typeof onFallback !== 'function') {
    throw argumentTypeError(globalObject, 'The onFallback option must be a function')
  }
  return (bytes, start, end, offset) => {
    const text = fallback(bytes, start, end, offset)
    const other: unknown = onFallback({ offset, text })
    return typeof other === 'string' ? other : text
  }
}
