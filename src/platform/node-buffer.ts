import buffer from 'node:buffer'
import { attempt } from './attempt.js'
import type { Bytes } from './bytes.js'
import { readGlobal } from './global.js'
import { UTF8_SAMPLE, UTF8_SAMPLE_TEXT } from './native-utf8.js'
import { once } from './once.js'

export const { Buffer, isAscii } = buffer

// Called on any view, these skip the argument checks and the wrapping of `toString` and `write`.
// They are not exported, because V8 calls a native directly only if it is a constant.
const { latin1Slice, ucs2Slice, utf8Slice, latin1Write, ucs2Write, utf8Write, swap16 } =
  Buffer.prototype

/** `start` and `end` count bytes. */
type Read = (view: ArrayBufferView, start: number, end: number) => string

export const readLatin1: Read = (view, start, end) => latin1Slice.call(view, start, end)
export const readUcs2: Read = (view, start, end) => ucs2Slice.call(view, start, end)
export const readUtf8: Read = (view, start, end) => utf8Slice.call(view, start, end)

/** Writes as much of `text` as fits, and returns how many bytes that made. */
type Write = (text: string, view: ArrayBufferView) => number

/** It keeps only each unit's low byte. */
export const putLatin1: Write = (text, view) => latin1Write.call(view, text)
export const putUcs2: Write = (text, view) => ucs2Write.call(view, text)
export const putUtf8: Write = (text, view) => utf8Write.call(view, text)

export const swapPairs = (bytes: Uint8Array): Uint8Array => swap16.call(bytes)

interface Process {
  versions?: { node?: string }
}

/** From Node 24 on, decoding UTF-8, writing hex and finding lone surrogates are vector code. */
export const HAS_VECTOR_CODECS =
  parseInt(readGlobal<Process>('process')?.versions?.node ?? '') >= 24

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
      !isAscii(Uint8Array.of(0x41, 0x80)) &&
      Buffer.byteLength('\x80') === 2 &&
      utf8Write.call(new Uint8Array(3), '\x80') === 2 &&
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
