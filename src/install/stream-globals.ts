// Declares the Streams classes for TypeScript, where a project has neither the DOM's nor Node's.
import type { Class, HasDom, HasNode, NodeStreams } from './ambient-types.js'
import type * as ours from './stream-types.js'

type StreamClass<Name extends keyof ours.Classes> = Class<Name, NodeStreams, ours.Classes[Name]>

/** Adds no member to an interface that the project has already. */
type IfMissing<Instance> = true extends HasDom | HasNode ? {} : Instance

declare global {
  var ByteLengthQueuingStrategy: StreamClass<'ByteLengthQueuingStrategy'>
  var CountQueuingStrategy: StreamClass<'CountQueuingStrategy'>
  var ReadableByteStreamController: StreamClass<'ReadableByteStreamController'>
  var ReadableStream: StreamClass<'ReadableStream'>
  var ReadableStreamBYOBReader: StreamClass<'ReadableStreamBYOBReader'>
  var ReadableStreamBYOBRequest: StreamClass<'ReadableStreamBYOBRequest'>
  var ReadableStreamDefaultController: StreamClass<'ReadableStreamDefaultController'>
  var ReadableStreamDefaultReader: StreamClass<'ReadableStreamDefaultReader'>
  var TransformStream: StreamClass<'TransformStream'>
  var TransformStreamDefaultController: StreamClass<'TransformStreamDefaultController'>
  var WritableStream: StreamClass<'WritableStream'>
  var WritableStreamDefaultController: StreamClass<'WritableStreamDefaultController'>
  var WritableStreamDefaultWriter: StreamClass<'WritableStreamDefaultWriter'>

  // Declarations merge only if their type parameters have the same names as the DOM's.
  interface ByteLengthQueuingStrategy extends IfMissing<ours.Queuing<ArrayBufferView>> {}
  interface CountQueuingStrategy extends IfMissing<ours.Queuing<unknown>> {}
  interface ReadableByteStreamController extends IfMissing<ours.ByteController> {}
  interface ReadableStream<R = ours.Unchecked> extends IfMissing<ours.Readable<R>> {}
  interface ReadableStreamBYOBReader extends IfMissing<ours.ByobReader> {}
  interface ReadableStreamBYOBRequest extends IfMissing<ours.ByobRequest> {}
  interface ReadableStreamDefaultController<R = ours.Unchecked> extends IfMissing<
    ours.ReadableController<R>
  > {}
  interface ReadableStreamDefaultReader<R = ours.Unchecked> extends IfMissing<ours.Reader<R>> {}
  interface TransformStream<I = ours.Unchecked, O = ours.Unchecked> extends IfMissing<
    ours.Pair<I, O>
  > {}
  interface TransformStreamDefaultController<O = ours.Unchecked> extends IfMissing<
    ours.TransformController<O>
  > {}
  interface WritableStream<W = ours.Unchecked> extends IfMissing<ours.Writable<W>> {}
  interface WritableStreamDefaultController extends IfMissing<ours.WritableController> {}
  interface WritableStreamDefaultWriter<W = ours.Unchecked> extends IfMissing<ours.Writer<W>> {}
}
