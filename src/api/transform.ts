import type { Realm } from '../support/realm.js'
import { tryTransformStream } from '../support/web-streams.js'

declare global {
  // These empty interfaces merge with the DOM's or Node's, and let our types compile in a project
  // that has neither.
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

/** A transform that passes on whatever `convert` and `flush` return, unless it is empty. */
export function createTransform<Output extends { length: number }>(
  realm: Realm,
  convert: (chunk: unknown) => Output,
  flush: () => Output,
): Transform<unknown, Output> {
  const pass = (output: Output, controller: Controller<Output>) => {
    if (output.length > 0) controller.enqueue(output)
  }
  // TransformStream is looked up at each construction, so that it may be polyfilled after this
  // package has loaded.
  const stream = tryTransformStream<Transform<unknown, Output>>(realm, {
    transform: (chunk: unknown, controller: Controller<Output>) => pass(convert(chunk), controller),
    flush: (controller: Controller<Output>) => pass(flush(), controller),
  })
  if (stream) return { readable: stream.readable, writable: stream.writable }
  throw new realm.Error(
    "The web's TransformStream is missing: import 'web-encoding-polyfill/polyfill-streams' or install web-streams-polyfill",
  )
}
