// A program written for @exodus/bytes. It is only compiled, never run.
import * as array from '@exodus/bytes/array.js'
import type { OutputFormat, Uint16ArrayBuffer, Uint8ArrayBuffer } from '@exodus/bytes/array.js'
import * as base32 from '@exodus/bytes/base32.js'
import * as base58 from '@exodus/bytes/base58.js'
import * as check from '@exodus/bytes/base58check.js'
import * as base64 from '@exodus/bytes/base64.js'
import * as bech32 from '@exodus/bytes/bech32.js'
import * as bigint from '@exodus/bytes/bigint.js'
import { crc32 } from '@exodus/bytes/crc.js'
import * as browser from '@exodus/bytes/encoding-browser.js'
import * as lite from '@exodus/bytes/encoding-lite.js'
import * as encoding from '@exodus/bytes/encoding.js'
import * as hex from '@exodus/bytes/hex.js'
import * as multi from '@exodus/bytes/multi-byte.js'
import * as single from '@exodus/bytes/single-byte.js'
import * as utf16 from '@exodus/bytes/utf16.js'
import * as utf8 from '@exodus/bytes/utf8.js'
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js'
import * as wif from '@exodus/bytes/wif.js'

/** Unlike an annotation, this refuses `any`. */
declare const is: <Expected>() => <T extends Expected>(
  value: T,
  ...any: 0 extends 1 & T ? [never] : []
) => void
const [isString, isBytes, isBuffer] = [is<string>(), is<Uint8ArrayBuffer>(), is<Buffer>()] as const
const [isArrayBuffer, isOutput] = [is<ArrayBuffer>(), is<Uint8Array | ArrayBuffer>()] as const

declare const bytes: Uint8Array
declare const format: OutputFormat
declare const maybeFormat: OutputFormat | undefined

const writers: ((bytes: Uint8Array) => string)[] = [
  ...[hex.toHex, base58.toBase58, base58.toBase58xrp, check.toBase58checkSync],
  ...[utf8.utf8toString, utf8.utf8toStringLoose, single.latin1toString, single.windows1252toString],
  ...[single.createSinglebyteDecoder('koi8-r', true), multi.createMultibyteDecoder('gbk')],
]
for (const write of writers) [bytes].map(write)

const readers: ((text: string) => Uint8ArrayBuffer)[] = [
  hex.fromHex,
  base64.fromBase64,
  single.latin1fromString,
  single.windows1252fromString,
  single.createSinglebyteEncoder('koi8-r', { mode: 'fatal' }),
  multi.createMultibyteEncoder('gbk', {}),
]
for (const read of readers) isBytes(read(''))
isBytes([''].map((text) => hex.fromHex(text))[0])
isString(multi.createMultibyteDecoder('gbk', true)(bytes, true))
is<number>()(crc32(bytes))

interface TakesFormat {
  (text: string, format?: 'uint8'): Uint8ArrayBuffer
  (text: string, format: 'buffer'): Buffer
  (text: string, format: 'arraybuffer'): ArrayBuffer
}
export const takeFormats: TakesFormat[] = [
  hex.fromHex,
  base58.fromBase58,
  base58.fromBase58xrp,
  check.fromBase58checkSync,
  utf8.utf8fromString,
  utf8.utf8fromStringLoose,
]
isBytes(hex.fromHex('', undefined))
isBuffer(base58.fromBase58('', 'buffer'))
isArrayBuffer(utf8.utf8fromString('', 'arraybuffer'))
isOutput(hex.fromHex('', format))
isOutput(check.fromBase58checkSync('', maybeFormat))
isBuffer(await check.fromBase58check(await check.toBase58check(bytes), 'buffer'))
// @ts-expect-error The format may be another.
isBytes(hex.fromHex('', format))
// @ts-expect-error There is no such format.
hex.fromHex('', 'text')
// @ts-expect-error Text is not bytes.
hex.toHex('')

interface Settings extends base64.FromBase64Options, Pick<base32.FromBase32Options, 'format'> {
  padding: base64.PaddingMode & base32.PaddingMode
}
declare const settings: Settings
declare const writing: base64.ToBase64Options & base32.ToBase32Options
for (const write of [
  base64.toBase64,
  base64.toBase64url,
  base32.toBase32,
  base32.toBase32hex,
  base32.toBase32crockford,
]) {
  isString(write(bytes, writing))
}
isOutput(base64.fromBase64('', settings))
isOutput(base32.fromBase32hex('', { ...settings, format: maybeFormat }))
isBytes(base64.fromBase64url('', { padding: 'both' }))
isBuffer(base64.fromBase64any('', { format: 'buffer' }))
isArrayBuffer(base32.fromBase32('', { format: 'arraybuffer', padding: true }))
isBytes(base32.fromBase32crockford(''))

isBuffer(array.typedView(new Uint16Array(), 'buffer'))
is<Uint8Array>()(array.typedView(bytes, 'uint8'))
isArrayBuffer(array.typedCopyBytes(bytes, 'arraybuffer'))
isOutput(array.typedCopyBytes(bytes, format))

declare const sized: bigint.FromBigIntOptions
isOutput(bigint.fromBigInt(bigint.toBigInt(bytes), sized))
isBytes(bigint.fromBigInt(1n, { length: 1 }))

declare const hash: check.HashFunction
declare const hashSync: check.HashFunctionSync
declare const eitherHash: check.HashFunction | check.HashFunctionSync
const withSync: check.Base58CheckSync = check.makeBase58check(hash, hashSync)
const withoutSync: check.Base58CheckAsync = check.makeBase58check(eitherHash)
isBuffer(withSync.decodeSync(withSync.encodeSync(bytes), 'buffer'))
isBytes(await withoutSync.decode(await withoutSync.encode(bytes)))
// @ts-expect-error No synchronous hash was given.
check.makeBase58check(hash).encodeSync(bytes)

const decoded: bech32.Bech32DecodeResult = bech32.fromBech32(bech32.toBech32('a', bytes, 90), 90)
isBytes(bech32.fromBech32m(bech32.toBech32m(decoded.prefix, decoded.bytes)).bytes)
isString(bech32.getPrefix('', 90))

const key: wif.Wif = wif.fromWifStringSync('', 0x80)
isBytes((await wif.fromWifString(await wif.toWifString(key))).privateKey)
isString(wif.toWifStringSync({ ...key, compressed: true }))

declare const utf16Format: utf16.Utf16Format
is<Uint16ArrayBuffer>()(utf16.utf16fromString(''))
isBytes(utf16.utf16fromStringLoose('', 'uint8-be'))
isString(utf16.utf16toString(utf16.utf16fromString('', utf16Format), utf16Format))
isString(utf16.utf16toStringLoose(bytes, 'uint8-le'))

isString(percentEncodeAfterEncoding('utf-8', '', ' ', true))
isString(encoding.isomorphicDecode(lite.isomorphicEncode('').buffer))
for (const entry of [encoding, lite, browser]) {
  is<string | null>()(entry.labelToName('') ?? entry.normalizeEncoding(''))
  isString(entry.legacyHookDecode(bytes, entry.getBOMEncoding(bytes) ?? undefined))
  isString(new entry.TextDecoder('gbk', { fatal: true }).decode(bytes, { stream: true }))
  is<number>()(new entry.TextEncoder().encodeInto('', bytes).written)
  const text = new entry.TextEncoderStream().readable.pipeThrough(new entry.TextDecoderStream())
  isString((await text.getReader().read()).value ?? '')
}

globalThis.TextDecoder = encoding.TextDecoder // Needs the DOM's types.
globalThis.TextEncoder = encoding.TextEncoder
globalThis.TextDecoderStream = encoding.TextDecoderStream // Needs the DOM's types.
globalThis.TextEncoderStream = encoding.TextEncoderStream // Needs the DOM's types.
export class Subclass extends encoding.TextDecoder {}
