// Streams for base64, hex and the legacy encoders. Each is a `{ readable, writable }` pair for
// `pipeThrough`.
import { type AlphabetOptions, base64Decoder, base64Encoder } from '../bytes/base64-options.js'
import { fromHex, toHex } from '../bytes/hex.js'
import { assertString, checkOptions } from '../bytes/shared/arguments.js'
import { type Chunked, chunkedDecoder, chunkedEncoder } from '../bytes/shared/chunks.js'
import type { EncodeOptions } from '../bytes/shared/padded.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import type { BufferSource } from './decoder-common.js'
import { createEncoder, type EncoderOptions } from './legacy-encode.js'
import { createTransform, type Transform } from './transform.js'
import { toBufferSource } from './web-idl/conversions.js'
import { defineInterface } from './web-idl/interface.js'

export interface LineOptions {
  /** Ignore each CR and LF, as found in MIME, PEM and the output of coreutils. */
  skipLineBreaks?: boolean | undefined
}

export interface Base64DecoderOptions extends AlphabetOptions, LineOptions {
  /** Whether the last group must be filled with "=", must not be, or may be either. */
  padding?: boolean | 'both' | undefined
}

const defineStream = <Class>(
  name: string,
  construct: (first: never, second: never) => Transform<unknown, unknown>,
): Class =>
  defineInterface(globalObject, name, {
    construct: construct as (first: unknown, second: unknown) => Transform<unknown, unknown>,
    attributes: ['readable', 'writable'],
  })

const fromBytes = ({ write, end }: Chunked<Uint8Array, string>) =>
  createTransform(globalObject, (chunk) => write(toBufferSource(globalObject, chunk, 'chunk')), end)

function fromText({ write, end }: Chunked<string, Bytes>) {
  const convert = (chunk: unknown) => {
    assertString(chunk, 'chunk')
    return write(chunk)
  }
  return createTransform(globalObject, convert, end)
}

const textRules = (options?: LineOptions | null) => ({
  skipsLineBreaks: !!checkOptions(options)?.skipLineBreaks,
})

export interface Base64EncoderStream extends Transform<BufferSource, string> {}

/**
 * Turns a stream of bytes into a stream of base64.
 *
 * @example
 * const text = new Blob(['abc']).stream().pipeThrough(new Base64EncoderStream())
 * const { value } = await text.getReader().read()
 * value // => 'YWJj'
 */
export const Base64EncoderStream: new (
  options?: (EncodeOptions & AlphabetOptions) | null,
) => Base64EncoderStream = /* @__PURE__ */ defineStream('Base64EncoderStream', (options) =>
  fromBytes(chunkedEncoder(base64Encoder(options), 3)),
)

export interface Base64DecoderStream extends Transform<string, Bytes> {}

/**
 * Turns a stream of base64 into a stream of bytes. An error's position counts from its start.
 *
 * @example
 * const { readable, writable } = new Base64DecoderStream({ skipLineBreaks: true })
 * writable.getWriter().write('YW\r\nJj')
 * const { value } = await readable.getReader().read()
 * value // => Uint8Array.of(0x61, 0x62, 0x63)
 */
export const Base64DecoderStream: new (
  options?: Base64DecoderOptions | null,
) => Base64DecoderStream = /* @__PURE__ */ defineStream('Base64DecoderStream', (options) =>
  fromText(chunkedDecoder(base64Decoder(options), 4, textRules(options))),
)

export interface HexEncoderStream extends Transform<BufferSource, string> {}

/**
 * Turns a stream of bytes into a stream of hex, in lower case.
 *
 * @example
 * const text = new Blob(['j']).stream().pipeThrough(new HexEncoderStream())
 * const { value } = await text.getReader().read()
 * value // => '6a'
 */
export const HexEncoderStream: new () => HexEncoderStream = /* @__PURE__ */ defineStream(
  'HexEncoderStream',
  () => fromBytes(chunkedEncoder(toHex, 1)),
)

export interface HexDecoderStream extends Transform<string, Bytes> {}

/**
 * Turns a stream of hex into a stream of bytes. An error's position counts from its start.
 *
 * @example
 * const { readable, writable } = new HexDecoderStream()
 * writable.getWriter().write('6a')
 * const { value } = await readable.getReader().read()
 * value // => Uint8Array.of(0x6a)
 */
export const HexDecoderStream: new (options?: LineOptions | null) => HexDecoderStream =
  /* @__PURE__ */ defineStream('HexDecoderStream', (options) =>
    fromText(chunkedDecoder(fromHex, 2, textRules(options))),
  )

export interface LegacyEncoderStream extends Transform<string, Bytes> {}

/**
 * `createEncoder` as a stream. A multi-byte encoding must have been imported.
 *
 * @example
 * const { readable, writable } = new LegacyEncoderStream('koi8-r')
 * writable.getWriter().write('Да')
 * const { value } = await readable.getReader().read()
 * value // => Uint8Array.of(0xe4, 0xc1)
 */
export const LegacyEncoderStream: new (
  label: string,
  options?: EncoderOptions | null,
) => LegacyEncoderStream = /* @__PURE__ */ defineStream('LegacyEncoderStream', (label, options) => {
  const { encode } = createEncoder(label, options)
  return fromText({ write: (chunk) => encode(chunk, { stream: true }), end: encode })
})
