import buffer from 'node:buffer'
import { attempt } from '../../support/attempt.js'
import type { Bytes } from '../../support/bytes.js'
import { encodesAwkwardText } from '../../support/surrogates.js'
import { UTF8_SAMPLE, UTF8_SAMPLE_TEXT } from './unicode.js'
import { once } from '../../support/once.js'

export const { Buffer, isAscii } = buffer

// Called on any view, these skip the argument checks and the wrapping of `toString` and `write`.
// They are not exported, because V8 calls a built-in directly only if it is a constant.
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

const everyByte = /* @__PURE__ */ once(() => new Uint8Array(256).map((_, byte) => byte))

/** Engines keep such a string in one byte for each character, and convert it with other code. */
const everyLatin1 = (): string => String.fromCharCode(...everyByte())

/** A view that starts and ends inside its buffer. */
const innerView = (length: number): Uint8Array => new Uint8Array(length + 16).subarray(8, -8)

function copiesLatin1(): boolean {
  const bytes = innerView(256)
  return (
    putLatin1(everyLatin1(), bytes) === 256 &&
    bytes.every((byte, at) => byte === at) &&
    readLatin1(bytes, 1, 256) === everyLatin1().slice(1)
  )
}

function copiesUnits(text: string): boolean {
  const units = new Uint16Array(text.length)
  return (
    putUcs2(text, units) === 2 * text.length &&
    units.every((unit, at) => unit === text.charCodeAt(at)) &&
    readUcs2(units, 0, 2 * text.length) === text
  )
}

/**
 * Whether Buffer copies Latin-1 and code units unchanged, lone surrogates and a BOM included, to
 * and from any view. Bun 1.1 takes Latin-1 for windows-1252, Deno 2.5 counts a Uint16Array's
 * elements as bytes, and a big-endian machine has the other order.
 */
export const canCopyStrings = /* @__PURE__ */ once(() =>
  attempt(
    () =>
      copiesLatin1() &&
      [everyLatin1(), '\ufeff\udc00\xe9\ud83d'].every(copiesUnits) &&
      swapPairs(Uint8Array.of(1, 2))[0] === 2,
  ),
)

function decodesUtf8(padding: string): boolean {
  const bytes = innerView(padding.length + UTF8_SAMPLE.length)
  bytes.set(UTF8_SAMPLE, putLatin1(padding, bytes))
  return readUtf8(bytes, 0, bytes.length) === padding + UTF8_SAMPLE_TEXT
}

function encodesLatin1AsUtf8(): boolean {
  const bytes = innerView(400)
  const length = putUtf8(everyLatin1(), bytes)
  return Buffer.byteLength(everyLatin1()) === length && readUtf8(bytes, 0, length) === everyLatin1()
}

/**
 * Whether Buffer also decodes UTF-8 as the Standard does, short or long, encodes and measures
 * Latin-1 text as UTF-8, and tells ASCII from the rest. Node has `isAscii` from 18.15 on.
 */
export const canConvertUtf8 = /* @__PURE__ */ once(() =>
  attempt(
    () =>
      canCopyStrings() &&
      isAscii(everyByte().subarray(0, 0x80)) &&
      !isAscii(everyByte().subarray(0, 0x81)) &&
      !isAscii(everyByte().subarray(0x7f, 0x81)) &&
      ['', 'A'.repeat(300)].every(decodesUtf8) &&
      encodesLatin1AsUtf8(),
  ),
)

function toUtf8(text: string): Uint8Array {
  const bytes = innerView(3 * text.length)
  return bytes.subarray(0, putUtf8(text, bytes))
}

/** Whether Buffer also encodes any text as UTF-8, replacing lone surrogates. Bun 1.2 drops one. */
export const canReplaceSurrogates = /* @__PURE__ */ once(
  () => canConvertUtf8() && [0, 300].every((padding) => encodesAwkwardText(toUtf8, padding)),
)

/** False in a sandbox such as Jest's, whose ArrayBuffer is not the one that Node makes. */
const isInNodesRealm = /* @__PURE__ */ once(
  () => Buffer.allocUnsafeSlow(1).buffer instanceof ArrayBuffer,
)

/** Perhaps not zeroed, and never from the pool. The caller must write every byte. */
export const uninitializedBytes = (length: number): Bytes =>
  isInNodesRealm() ? new Uint8Array(Buffer.allocUnsafeSlow(length).buffer) : new Uint8Array(length)
