import { rangeOf } from './bytes.js'
import type { FastDecodeAll, FastPaths } from './fast-paths.js'
import { nativeClass } from './natives.js'

type DecoderClass = new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string }

const NativeDecoder = /* @__PURE__ */ nativeClass<DecoderClass>('TextDecoder', 'decode')

/** The engine's decoder for `label`, used only if it turns `sample` into `expected`. */
export function nativeDecoder(
  label: string,
  sample: ArrayLike<number>,
  expected: string,
): FastDecodeAll {
  let decoder: InstanceType<DecoderClass> | undefined
  let isRight: boolean | undefined

  return (bytes) => {
    if (isRight === false) return undefined
    try {
      decoder ??= new NativeDecoder!(label, { ignoreBOM: true })
      isRight ??= decoder.decode(new Uint8Array(sample)) === expected
      return isRight ? decoder.decode(bytes) : undefined
    } catch {
      isRight ??= false
      // Browsers refuse shared memory, and Safari's decoder breaks for good after 2 GiB.
      return (decoder = undefined)
    }
  }
}

/** Fast paths that try the engine's decoder, and then `fallback`. */
export const engineFirst = (byEngine: FastDecodeAll, fallback?: FastDecodeAll): FastPaths => ({
  // Without one, a caller is spared the attempt.
  byEngine: NativeDecoder && byEngine,
  toText(bytes, start, end) {
    const range = rangeOf(bytes, start, end)
    return byEngine(range) ?? fallback?.(range)
  },
})
