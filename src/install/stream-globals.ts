// Declares the Streams classes for TypeScript, where a project has not declared them already.
//
// A global `var` would clash with the project's own. So each class is an alias, which TypeScript
// follows only if the name has no other value, or no other type. The empty namespace beside it
// keeps TypeScript from merging the project's declaration into the alias's target. The alias comes
// first, because that is where a second copy of these types is reported.
import type { Class, HasDom, HasNode, NodeStreams } from './ambient-types.js'
import type * as ours from './stream-types.js'

/** Tells our classes from a project's own. */
interface Marked {
  readonly [mark]?: never
}
declare const mark: unique symbol

type StreamClass<Name extends keyof ours.Classes> = Class<
  Name,
  NodeStreams,
  ours.Classes[Name] & Marked
>

/** Adds no member to an interface that the DOM or Node declares. */
type IfMissing<Instance> = true extends HasDom | HasNode ? {} : Instance

/** Adds no member to the instances of a class that is declared elsewhere. */
type IfOurs<Constructor, Instance> = typeof mark extends keyof Constructor
  ? symbol extends keyof Constructor
    ? {}
    : Instance
  : {}

declare namespace fallback {
  export var ByteLengthQueuingStrategy: StreamClass<'ByteLengthQueuingStrategy'>
  export var CountQueuingStrategy: StreamClass<'CountQueuingStrategy'>
  export var ReadableByteStreamController: StreamClass<'ReadableByteStreamController'>
  export var ReadableStream: StreamClass<'ReadableStream'>
  export var ReadableStreamBYOBReader: StreamClass<'ReadableStreamBYOBReader'>
  export var ReadableStreamBYOBRequest: StreamClass<'ReadableStreamBYOBRequest'>
  export var ReadableStreamDefaultController: StreamClass<'ReadableStreamDefaultController'>
  export var ReadableStreamDefaultReader: StreamClass<'ReadableStreamDefaultReader'>
  export var TransformStream: StreamClass<'TransformStream'>
  export var TransformStreamDefaultController: StreamClass<'TransformStreamDefaultController'>
  export var WritableStream: StreamClass<'WritableStream'>
  export var WritableStreamDefaultController: StreamClass<'WritableStreamDefaultController'>
  export var WritableStreamDefaultWriter: StreamClass<'WritableStreamDefaultWriter'>

  export interface ByteLengthQueuingStrategy extends IfMissing<ours.Queuing<ArrayBufferView>> {}
  export interface CountQueuingStrategy extends IfMissing<ours.Queuing<unknown>> {}
  export interface ReadableByteStreamController extends IfMissing<ours.ByteController> {}
  export interface ReadableStreamBYOBReader extends IfMissing<ours.ByobReader> {}
  export interface ReadableStreamBYOBRequest extends IfMissing<ours.ByobRequest> {}
  export interface ReadableStreamDefaultController<R = ours.Unchecked> extends IfMissing<
    ours.ReadableController<R>
  > {}
  export interface ReadableStreamDefaultReader<R = ours.Unchecked> extends IfMissing<
    ours.Reader<R>
  > {}
  export interface TransformStream<I = ours.Unchecked, O = ours.Unchecked> extends IfMissing<
    ours.Pair<I, O>
  > {}
  export interface TransformStreamDefaultController<O = ours.Unchecked> extends IfMissing<
    ours.TransformController<O>
  > {}
  export interface WritableStreamDefaultController extends IfMissing<ours.WritableController> {}
  export interface WritableStreamDefaultWriter<W = ours.Unchecked> extends IfMissing<
    ours.Writer<W>
  > {}
}

declare global {
  /** @ts-ignore Yields to another declaration. */
  export import ByteLengthQueuingStrategy = fallback.ByteLengthQueuingStrategy
  namespace ByteLengthQueuingStrategy {}

  /** @ts-ignore Yields to another declaration. */
  export import CountQueuingStrategy = fallback.CountQueuingStrategy
  namespace CountQueuingStrategy {}

  /** @ts-ignore Yields to another declaration. */
  export import ReadableByteStreamController = fallback.ReadableByteStreamController
  namespace ReadableByteStreamController {}

  /** @ts-ignore Yields to another declaration. */
  export import ReadableStream = fallback.ReadableStream
  namespace ReadableStream {}

  /** @ts-ignore Yields to another declaration. */
  export import ReadableStreamBYOBReader = fallback.ReadableStreamBYOBReader
  namespace ReadableStreamBYOBReader {}

  /** @ts-ignore Yields to another declaration. */
  export import ReadableStreamBYOBRequest = fallback.ReadableStreamBYOBRequest
  namespace ReadableStreamBYOBRequest {}

  /** @ts-ignore Yields to another declaration. */
  export import ReadableStreamDefaultController = fallback.ReadableStreamDefaultController
  namespace ReadableStreamDefaultController {}

  /** @ts-ignore Yields to another declaration. */
  export import ReadableStreamDefaultReader = fallback.ReadableStreamDefaultReader
  namespace ReadableStreamDefaultReader {}

  /** @ts-ignore Yields to another declaration. */
  export import TransformStream = fallback.TransformStream
  namespace TransformStream {}

  /** @ts-ignore Yields to another declaration. */
  export import TransformStreamDefaultController = fallback.TransformStreamDefaultController
  namespace TransformStreamDefaultController {}

  /** @ts-ignore Yields to another declaration. */
  export import WritableStream = fallback.WritableStream
  namespace WritableStream {}

  /** @ts-ignore Yields to another declaration. */
  export import WritableStreamDefaultController = fallback.WritableStreamDefaultController
  namespace WritableStreamDefaultController {}

  /** @ts-ignore Yields to another declaration. */
  export import WritableStreamDefaultWriter = fallback.WritableStreamDefaultWriter
  namespace WritableStreamDefaultWriter {}

  // The stream classes of the other entries need these two names, so they merge instead.
  // Declarations merge only if their type parameters have the same names as the DOM's.
  interface ReadableStream<R = ours.Unchecked> extends IfOurs<
    typeof ReadableStream,
    ours.Readable<R>
  > {}
  interface WritableStream<W = ours.Unchecked> extends IfOurs<
    typeof WritableStream,
    ours.Writable<W>
  > {}
}
