import buffer from 'node:buffer'
import type { Bytes } from './bytes.js'
import { UTF8_SAMPLE, UTF8_SAMPLE_TEXT } from './native-utf8.js'
import { attempt } from './natives.js'
import { once } from './once.js'

export const { Buffer } = buffer

/** Node's test reads everything, so a look at three bytes comes first. */
export const isAscii = (bytes: Uint8Array): boolean =>
  (bytes[0] | bytes[bytes.length >> 2] | bytes[bytes.length >> 1]) < 0x80 && buffer.isAscii(bytes)

// Called on any view, these skip the argument checks and the wrapping of `toString` and `write`.
export const { latin1Slice, ucs2Slice, utf8Slice, latin1Write, ucs2Write, swap16 } =
  Buffer.prototype

/** From Node 24 on, decoding UTF-8 and writing hex are vector code, straight into the string. */
export const HAS_VECTOR_CODECS = parseInt(Reflect.get(globalThis, 'process')?.versions?.node) >= 24

/** Fails on big-endian machines, and where node:buffer is an imitation that lacks these methods. */
export const canSlice = /* @__PURE__ */ once(() =>
  attempt(() => {
    const units = new Uint16Array(2)
    return (
      ucs2Write.call(units, '\ud83d\xe9') === 4 &&
      units[1] === 0xe9 &&
      swap16.call(Uint8Array.of(1, 2))[0] === 2 &&
      ucs2Slice.call(units, 0, 4) === '\ud83d\xe9' &&
      latin1Slice.call(Uint8Array.of(0x41, 0x80), 1, 2) === '\x80'
    )
  }),
)

/** Fails before Node 18.15. */
export const canScan = /* @__PURE__ */ once(() =>
  attempt(
    () =>
      canSlice() &&
      !buffer.isAscii(Uint8Array.of(0x41, 0x80)) &&
      utf8Slice.call(Uint8Array.from(UTF8_SAMPLE)) === UTF8_SAMPLE_TEXT,
  ),
)

/** False in a sandbox such as Jest's, whose ArrayBuffer is not the one that Node makes. */
const isInNodesRealm = /* @__PURE__ */ once(
  () => Buffer.allocUnsafeSlow(1).buffer instanceof ArrayBuffer,
)

/** Perhaps not zeroed, and never from the pool. The caller must write every byte. */
export const uninitializedBytes = (length: number): Bytes =>
  isInNodesRealm() ? new Uint8Array(Buffer.allocUnsafeSlow(length).buffer) : new Uint8Array(length)

/** Node's writers keep only each unit's low byte. V8 answers this at once for most strings. */
export const isLatin1 = (text: string): boolean => !/[^\0-\xff]/.test(text)
