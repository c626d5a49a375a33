// A stream with little evidence, such as one accent and then a long run of ASCII, must pass text on
// before it knows the charset. This remembers what those bytes were taken to mean. The stream may
// later choose any charset that agrees: after "Müller", windows-1250 as well as windows-1252.
import type { Charset } from '../definition.js'
import { requireCharset } from '../names.js'
import { remembering } from '../remembering.js'
import { readAs } from './chunks.js'

export interface PassedBytes {
  /** The charset that they were read in. */
  readonly charset: Charset
  /** How many of the first `bytes` have values that were passed before. */
  familiarLength(bytes: Uint8Array): number
  agreeWith(other: Charset): boolean
  /** These and `bytes`, read in a charset that agrees. */
  with(bytes: Uint8Array, charset: Charset): PassedBytes
}

const isPrintableAscii = (byte: number): boolean =>
  (byte >= 0x20 && byte < 0x7f) || byte === 0x09 || byte === 0x0a || byte === 0x0d

/** Whether each of `bytes` is a character in `charset`, whatever stands around it. */
export function areSingleBytes(bytes: Uint8Array, charset: Charset): boolean {
  if (!charset.keepsAscii || charset.isSingleByte) return charset.keepsAscii
  for (let at = 0; at < bytes.length; at++) if (bytes[at] >= 0x80) return false
  return true
}

/** `isPassed` has 1 for each value of a byte that was passed. */
function passedBytes(isPassed: Uint8Array, charset: Charset): PassedBytes {
  const values = isPassed.map((_, byte) => byte).filter((byte) => isPassed[byte] === 1)
  return {
    charset,
    familiarLength(bytes) {
      let at = 0
      while (at < bytes.length && isPassed[bytes[at]] === 1) at++
      return at
    },
    agreeWith: (other) => readAs(other, values) === readAs(charset, values),
    with(bytes, next) {
      const marks = isPassed.slice()
      for (let at = 0; at < bytes.length; at++) marks[bytes[at]] = 1
      return passedBytes(marks, next)
    },
  }
}

/** Printable ASCII counts from the start, since the stream passes that on unasked. */
export const noPassedBytes = (charset: Charset): PassedBytes =>
  passedBytes(
    new Uint8Array(256).map((_, byte) => +isPrintableAscii(byte)),
    charset,
  )

/** ISO-2022-JP does, until its first escape. Code page 864, with its own percent sign, does not. */
export const readsPlainAscii = /* @__PURE__ */ remembering((charset: Charset): boolean =>
  noPassedBytes(requireCharset('utf-8')).agreeWith(charset),
)
