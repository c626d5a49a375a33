import { rangeOf } from './bytes.js'
import type { FastDecode } from './fast-paths.js'
import { attempt, nativeClass } from './natives.js'
import { once } from './once.js'

type DecoderClass = new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string }

const NativeDecoder = /* @__PURE__ */ nativeClass<DecoderClass>('TextDecoder', 'decode')

/** The engine's decoder for `label`, used only if it turns `sample` into `expected`. */
export function nativeDecoder(label: string, sample: number[], expected: string): FastDecode {
  const create = () => new NativeDecoder!(label, { ignoreBOM: true })
  let decoder: ReturnType<typeof create> | undefined
  const isRight = once(() => attempt(() => create().decode(new Uint8Array(sample)) === expected))

  return (bytes, start, end) => {
    if (!NativeDecoder || !isRight()) return undefined
    try {
      return (decoder ??= create()).decode(rangeOf(bytes, start, end))
    } catch {
      // Browsers refuse shared memory, and Safari's decoder breaks for good after 2 GiB.
      return (decoder = undefined)
    }
  }
}
