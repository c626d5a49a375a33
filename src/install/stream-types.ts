// The interfaces of https://streams.spec.whatwg.org/, for projects that do not declare them. The
// types of web-streams-polyfill cannot serve, because they do not compile before TypeScript 5.7.
/// <reference lib="es2018.asynciterable" preserve="true" />

type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } }
  ? Instance
  : { readonly aborted: boolean }

/** The default type of a chunk. Declarations merge only if it is the same as the DOM's. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Unchecked = any

type ReadResult<Chunk, Last = undefined> =
  { done: false; value: Chunk } | { done: true; value: Last }

interface Strategy<Chunk> {
  highWaterMark?: number
  size?: (chunk: Chunk) => number
}

interface PipeOptions {
  preventAbort?: boolean
  preventCancel?: boolean
  preventClose?: boolean
  signal?: Signal
}

interface Source<Controller> {
  start?(controller: Controller): unknown
  pull?(controller: Controller): unknown
  cancel?(reason: unknown): unknown
}

interface ByteSource extends Source<ByteController> {
  type: 'bytes'
  autoAllocateChunkSize?: number
}

interface Sink<Chunk> {
  start?(controller: WritableController): unknown
  write?(chunk: Chunk, controller: WritableController): unknown
  close?(): unknown
  abort?(reason: unknown): unknown
}

interface Transformer<Input, Output> {
  start?(controller: TransformController<Output>): unknown
  transform?(chunk: Input, controller: TransformController<Output>): unknown
  flush?(controller: TransformController<Output>): unknown
  cancel?(reason: unknown): unknown
}

export interface Readable<Chunk> extends AsyncIterable<Chunk> {
  readonly locked: boolean
  cancel(reason?: unknown): Promise<void>
  getReader(options: { mode: 'byob' }): ByobReader
  getReader(): Reader<Chunk>
  pipeThrough<Output>(transform: Pair<Chunk, Output>, options?: PipeOptions): Readable<Output>
  pipeTo(destination: Writable<Chunk>, options?: PipeOptions): Promise<void>
  tee(): [Readable<Chunk>, Readable<Chunk>]
  values(options?: { preventCancel?: boolean }): AsyncIterableIterator<Chunk>
}

interface AnyReader {
  readonly closed: Promise<void>
  cancel(reason?: unknown): Promise<void>
  releaseLock(): void
}

export interface Reader<Chunk> extends AnyReader {
  read(): Promise<ReadResult<Chunk>>
}

export interface ByobReader extends AnyReader {
  read<View extends ArrayBufferView>(
    view: View,
    options?: { min?: number },
  ): Promise<ReadResult<View, View | undefined>>
}

interface Controller<Chunk> {
  readonly desiredSize: number | null
  enqueue(chunk: Chunk): void
  error(reason?: unknown): void
}

export interface ReadableController<Chunk> extends Controller<Chunk> {
  close(): void
}

export interface ByteController extends ReadableController<ArrayBufferView> {
  readonly byobRequest: ByobRequest | null
}

export interface ByobRequest {
  readonly view: ArrayBufferView | null
  respond(bytesWritten: number): void
  respondWithNewView(view: ArrayBufferView): void
}

export interface Writable<Chunk> {
  readonly locked: boolean
  abort(reason?: unknown): Promise<void>
  close(): Promise<void>
  getWriter(): Writer<Chunk>
}

export interface Writer<Chunk> {
  readonly closed: Promise<void>
  readonly desiredSize: number | null
  readonly ready: Promise<void>
  abort(reason?: unknown): Promise<void>
  close(): Promise<void>
  releaseLock(): void
  write(chunk: Chunk): Promise<void>
}

export interface WritableController {
  readonly signal: Signal
  error(reason?: unknown): void
}

export interface Pair<Input, Output> {
  readonly readable: Readable<Output>
  readonly writable: Writable<Input>
}

export interface TransformController<Output> extends Controller<Output> {
  terminate(): void
}

export type Queuing<Chunk> = Readonly<Required<Strategy<Chunk>>>

/** A class that only a stream can construct. */
interface Internal<Instance> {
  readonly prototype: Instance
  [Symbol.hasInstance](value: unknown): value is Instance
}

interface QueuingClass<Chunk> {
  readonly prototype: Queuing<Chunk>
  new (init: { highWaterMark: number }): Queuing<Chunk>
}

export interface Classes {
  ByteLengthQueuingStrategy: QueuingClass<ArrayBufferView>
  CountQueuingStrategy: QueuingClass<unknown>
  ReadableByteStreamController: Internal<ByteController>
  ReadableStream: {
    readonly prototype: Readable<Unchecked>
    new (source: ByteSource, strategy?: { highWaterMark?: number }): Readable<Uint8Array>
    new <R = Unchecked>(source?: Source<ReadableController<R>>, strategy?: Strategy<R>): Readable<R>
    from<R>(chunks: AsyncIterable<R> | Iterable<R | PromiseLike<R>>): Readable<R>
  }
  ReadableStreamBYOBReader: {
    readonly prototype: ByobReader
    new (stream: Readable<Uint8Array>): ByobReader
  }
  ReadableStreamBYOBRequest: Internal<ByobRequest>
  ReadableStreamDefaultController: Internal<ReadableController<Unchecked>>
  ReadableStreamDefaultReader: {
    readonly prototype: Reader<Unchecked>
    new <R>(stream: Readable<R>): Reader<R>
  }
  TransformStream: {
    readonly prototype: Pair<Unchecked, Unchecked>
    new <I = Unchecked, O = Unchecked>(
      transformer?: Transformer<I, O>,
      writableStrategy?: Strategy<I>,
      readableStrategy?: Strategy<O>,
    ): Pair<I, O>
  }
  TransformStreamDefaultController: Internal<TransformController<Unchecked>>
  WritableStream: {
    readonly prototype: Writable<Unchecked>
    new <W = Unchecked>(sink?: Sink<W>, strategy?: Strategy<W>): Writable<W>
  }
  WritableStreamDefaultController: Internal<WritableController>
  WritableStreamDefaultWriter: {
    readonly prototype: Writer<Unchecked>
    new <W>(stream: Writable<W>): Writer<W>
  }
}
