// A global's name proves nothing: happy-dom puts Node's stream.Transform under TransformStream.
import { attempt } from './attempt.js'

const hasMethod = (object: unknown, name: string): boolean =>
  typeof (object as Record<string, unknown> | undefined)?.[name] === 'function'

export const isReadableStream = (stream: unknown): boolean => hasMethod(stream, 'getReader')

export const isWritableStream = (stream: unknown): boolean => hasMethod(stream, 'getWriter')

export function isTransformStream(stream: unknown): boolean {
  const { readable, writable } = Object(stream)
  return isReadableStream(readable) && isWritableStream(writable)
}

/** An instance of `Class`, if constructing one works and gives the web's kind of transform. */
export function tryTransformStream<Stream>(
  Class: unknown,
  transformer?: object,
): Stream | undefined {
  return attempt(() => {
    const stream = new (Class as new (transformer?: object) => Stream)(transformer)
    return isTransformStream(stream) ? stream : undefined
  })
}
