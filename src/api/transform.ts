import type { Realm } from '../platform/realm.js'

declare global {
  // Merged with the DOM's or Node's declarations, wherever a project has them.
  interface ReadableStream<R> {}
  interface WritableStream<W> {}
}

/** The two ends that `pipeThrough` takes. */
export interface Transform<Input, Output> {
  readonly readable: ReadableStream<Output>
  readonly writable: WritableStream<Input>
}

interface Controller<Output> {
  enqueue(chunk: Output): void
}

type TransformStreamClass = new <Input, Output>(transformer: {
  transform(chunk: Input, controller: Controller<Output>): void
  flush(controller: Controller<Output>): void
}) => Transform<Input, Output>

/** A transform that passes on whatever `convert` and `flush` return, unless it is empty. */
export function createTransform<Output extends { length: number }>(
  realm: Realm,
  convert: (chunk: unknown) => Output,
  flush: () => Output,
): Transform<unknown, Output> {
  // Looked up now, so that Streams may be polyfilled after this package has loaded.
  const TransformStream = realm.TransformStream as TransformStreamClass | undefined
  if (!TransformStream) {
    throw new realm.Error(
      "TransformStream is missing: import 'web-encoding-polyfill/polyfill-streams' or install web-streams-polyfill",
    )
  }
  const pass = (output: Output, controller: Controller<Output>) => {
    if (output.length > 0) controller.enqueue(output)
  }
  const { readable, writable } = new TransformStream<unknown, Output>({
    transform: (chunk, controller) => pass(convert(chunk), controller),
    flush: (controller) => pass(flush(), controller),
  })
  return { readable, writable }
}
