// A global's name proves nothing: happy-dom puts Node's stream.Transform under TransformStream.
import { attempt } from './attempt.js'

interface MaybeStream {
  getReader?: unknown
  getWriter?: unknown
  readable?: MaybeStream
  writable?: MaybeStream
}

export const isTransformStream = ({ readable, writable }: MaybeStream): boolean =>
  !!readable?.getReader && !!writable?.getWriter

/** A new `owner.TransformStream`, if constructing one works and gives the web's kind. */
export const tryTransformStream = <Stream>(
  owner: object,
  transformer?: object,
): Stream | undefined =>
  attempt(() => {
    const stream = new (Reflect.get(owner, 'TransformStream'))(transformer)
    return isTransformStream(stream) ? stream : undefined
  })
