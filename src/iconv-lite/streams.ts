// Node's streams, made with whichever Transform class the host or the program supplies.
import { concatBytes } from '../support/bytes.js'
import { toResult } from './buffers.js'
import type {
  Bytes,
  ConvertingStream,
  DecoderStream,
  EncoderStream,
  StreamModule,
} from './types.js'

type Done = (error?: unknown, output?: unknown) => void

interface Transform {
  on(event: string, listener: (value: never) => void): this
}

interface Direction<Input, Output> {
  converter: { write(input: Input): Output; end(): Output | undefined }
  accepts(chunk: unknown): chunk is Input
  refusal: string
  join(chunks: Output[]): Output
}

function createStream<Input, Output extends { length: number }>(
  streams: StreamModule,
  options: object,
  { converter, accepts, refusal, join }: Direction<Input, Output>,
): ConvertingStream<Output> {
  function finish(done: Done, convert: () => Output | undefined): void {
    let output: Output | undefined
    try {
      output = convert()
    } catch (error) {
      return done(error)
    }
    done(null, output?.length ? output : undefined)
  }
  const stream = new (streams.Transform as new (options: object) => Transform)(options)
  return Object.assign(stream, {
    _transform(chunk: unknown, _encoding: string, done: Done) {
      if (accepts(chunk)) finish(done, () => converter.write(chunk))
      else done(new Error(refusal))
    },
    _flush: (done: Done) => finish(done, () => converter.end()),
    collect(callback: (error: Error | null, whole: Output) => void) {
      const chunks: Output[] = []
      return stream
        .on('error', callback as (error: Error) => void)
        .on('data', (chunk: Output) => chunks.push(chunk))
        .on('end', () => callback(null, join(chunks)))
    },
  }) as object as ConvertingStream<Output>
}

export const createDecodeStream = (
  streams: StreamModule,
  decoder: DecoderStream,
  options?: object,
): ConvertingStream<string> =>
  createStream(
    streams,
    { ...options, encoding: 'utf8' },
    {
      converter: decoder,
      accepts: (chunk): chunk is Uint8Array => ArrayBuffer.isView(chunk),
      refusal: 'Iconv decoding stream needs buffers as its input.',
      join: (chunks) => chunks.join(''),
    },
  )

export const createEncodeStream = (
  streams: StreamModule,
  encoder: EncoderStream,
  options?: object,
): ConvertingStream<Bytes> =>
  createStream(
    streams,
    { ...options, decodeStrings: false },
    {
      converter: encoder,
      accepts: (chunk) => typeof chunk === 'string',
      refusal: 'Iconv encoding stream needs strings as its input.',
      join: (chunks) => toResult(concatBytes(chunks)),
    },
  )
