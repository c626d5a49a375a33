// A global named TransformStream may not be the web's: happy-dom puts Node's stream.Transform
// there. So these functions look at an instance.
import { attempt } from './attempt.js'

interface MaybeStream {
  getReader?: unknown
  getWriter?: unknown
  readable?: MaybeStream
  writable?: MaybeStream
}

export const isTransformStream = ({ readable, writable }: MaybeStream): boolean =>
  !!readable?.getReader && !!writable?.getWriter

/**
 * Constructs an `owner.TransformStream`. Returns undefined if that throws, or if the result is not
 * a web stream.
 */
export const tryTransformStream = <Stream>(
  owner: object,
  transformer?: object,
): Stream | undefined =>
  attempt(() => {
    const stream = new (Reflect.get(owner, 'TransformStream'))(transformer)
    return isTransformStream(stream) ? stream : undefined
  })
