// The only module outside the back ends that imports Node. Only its own entry may import it.
import { Transform } from 'node:stream'
import { argumentTypeError, toBufferSource } from '../../api/web-idl/conversions.js'
import { globalObject } from '../../support/global-object.js'
import { quote } from '../../support/quote.js'
import { createCharsetEncoder } from '../encode/encoder.js'
import type { CharsetName, DecodeTextOptions, EncodeTextOptions } from '../options.js'
import { createCharsetDecoder } from '../with-detection.js'

// Wherever there is a `stream`, Node or the bundler supplies this too.
declare const Buffer: { from(text: string, encoding: string): Uint8Array }

const STREAM = { stream: true }

type ConvertedChunk = string | Uint8Array
type Callback = (error: Error | null, output?: ConvertedChunk) => void

/** Node takes a falsy error for success, and would go on without the chunk. */
const toStreamError = (thrown: unknown): Error =>
  (thrown as Error) ||
  Object.assign(new Error(`A function among the options threw ${quote(String(thrown))}`), {
    cause: thrown,
  })

/** Calls back outside the `try`, so that an error in a listener is not taken for ours. */
function deliver(convert: () => ConvertedChunk, callback: Callback): void {
  let output: ConvertedChunk
  try {
    output = convert()
  } catch (error) {
    return callback(toStreamError(error))
  }
  callback(null, output.length > 0 ? output : undefined)
}

interface Converter {
  takeBytes(bytes: Uint8Array): ConvertedChunk
  /** A string that was written as UTF-8, which is Node's default. */
  takeText(text: string): ConvertedChunk
  flush(): ConvertedChunk
}

function take(converter: Converter, chunk: unknown, encoding: string): ConvertedChunk {
  if (typeof chunk !== 'string') {
    return converter.takeBytes(toBufferSource(globalObject, chunk, 'chunk'))
  }
  // An empty chunk changes nothing, even in the middle of a character.
  if (chunk === '') return ''
  if (/^utf-?8$/i.test(encoding)) return converter.takeText(chunk)
  return converter.takeBytes(Buffer.from(chunk, encoding))
}

const callbacksOf = (converter: Converter) => ({
  // Node's own conversion would spoil a surrogate pair that is cut across two writes.
  decodeStrings: false,
  transform: (chunk: unknown, encoding: string, callback: Callback) =>
    deliver(() => take(converter, chunk, encoding), callback),
  flush: (callback: Callback) => deliver(converter.flush, callback),
})

const alreadyDecodedError = (): TypeError =>
  argumentTypeError(
    globalObject,
    'The chunk is text that was already decoded: write bytes, or name the encoding of the string',
  )

/**
 * `decodeText` as a Node stream, which takes bytes and emits strings.
 *
 * @example
 * const stream = createDecodeStream({ charset: 'cp437' }).end(Uint8Array.of(0x81))
 * await stream.toArray() // => ['ü']
 */
export function createDecodeStream(options?: DecodeTextOptions | null): Transform {
  const decoder = createCharsetDecoder(options)
  const readsUtf8 = decoder.charset === 'utf-8'
  return new Transform({
    // With this, Node passes strings on as they are.
    encoding: 'utf8',
    ...callbacksOf({
      takeBytes: (bytes) => decoder.decode(bytes, STREAM),
      takeText(text) {
        // Reading a string's UTF-8 in another charset would garble it in silence.
        if (!readsUtf8 && /[^\0-\x7f]/.test(text)) throw alreadyDecodedError()
        return decoder.decode(Buffer.from(text, 'utf8'), STREAM)
      },
      flush: () => decoder.decode(),
    }),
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
  charset: CharsetName | number,
  options?: EncodeTextOptions | null,
): Transform {
  const encoder = createCharsetEncoder(charset, options)
  const utf8 = createCharsetDecoder({ charset: 'utf-8', fatal: true, bom: 'keep' })
  /** Throws if the bytes so far end inside a character. */
  const endBytes = (): string => utf8.decode()

  return new Transform(
    callbacksOf({
      takeBytes: (bytes) => encoder.encode(utf8.decode(bytes, STREAM), STREAM),
      takeText: (text) => encoder.encode(endBytes() + text, STREAM),
      flush: () => encoder.encode(endBytes()),
    }),
  )
}
