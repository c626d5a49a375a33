// The only module outside the back ends that imports Node. Only its own entry may import it.
import { Transform } from 'node:stream'
import { toBufferSource } from '../api/web-idl/conversions.js'
import { globalObject } from '../support/global-object.js'
import { createCharsetDecoder, type DecodeChunk, openDecoder } from './decoder.js'
import { createCharsetEncoder } from './encoder.js'
import type { DecodeTextOptions, EncodeTextOptions } from './options.js'

type Output = string | Uint8Array
type Callback = (error: Error | null, output?: Output) => void

/** Calls back outside the `try`, so that an error in a listener is not taken for ours. */
function deliver(convert: () => Output, callback: Callback): void {
  let output: Output
  try {
    output = convert()
  } catch (error) {
    return callback(error as Error)
  }
  callback(null, output.length > 0 ? output : undefined)
}

/** Strings that are written arrive as they are. */
const callbacksOf = (convert: (chunk: unknown) => Output, flush: () => Output) => ({
  decodeStrings: false,
  transform: (chunk: unknown, _encoding: string, callback: Callback) =>
    deliver(() => convert(chunk), callback),
  flush: (callback: Callback) => deliver(flush, callback),
})

/**
 * `decodeText` as a Node stream, which takes bytes and emits strings.
 *
 * @example
 * const stream = createDecodeStream({ charset: 'cp437' }).end(Uint8Array.of(0x81))
 * await stream.toArray() // => ['ü']
 */
export function createDecodeStream(options?: DecodeTextOptions | null): Transform {
  const decode = createCharsetDecoder(options)
  return new Transform({
    // With this, Node passes strings on as they are.
    encoding: 'utf8',
    ...callbacksOf(
      (chunk) => decode(toBufferSource(globalObject, chunk, 'chunk'), false),
      () => decode(new Uint8Array(), true),
    ),
  })
}

/**
 * `encodeText` as a Node stream, which takes strings and emits Buffers. It reads bytes as UTF-8,
 * since that is what Node's streams make of the strings that pass through them.
 *
 * @example
 * const stream = createEncodeStream('cp437').end('ü')
 * await stream.toArray() // => [Buffer.of(0x81)]
 */
export function createEncodeStream(
  charset: string | number,
  options?: EncodeTextOptions | null,
): Transform {
  const encode = createCharsetEncoder(charset, options)
  let decodeUtf8: DecodeChunk | undefined

  function takeBytes(chunk: unknown): string {
    decodeUtf8 ??= openDecoder('utf-8', { fatal: true, ignoreBOM: true })
    return decodeUtf8(toBufferSource(globalObject, chunk, 'chunk'), false)
  }
  /** Throws if the bytes so far end inside a character. */
  const endBytes = (): string => decodeUtf8?.(new Uint8Array(), true) ?? ''

  return new Transform(
    callbacksOf(
      (chunk) => encode(typeof chunk === 'string' ? endBytes() + chunk : takeBytes(chunk), false),
      () => encode(endBytes(), true),
    ),
  )
}
