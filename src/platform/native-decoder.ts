import { rangeOf } from './bytes.js'
import type { FastDecode } from './fast-paths.js'
import { attempt, nativeClass } from './natives.js'
import { once } from './once.js'

type DecoderClass = new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string }

const NativeDecoder = /* @__PURE__ */ nativeClass<DecoderClass>('TextDecoder', 'decode')

/** Below this many bytes, the call into the engine costs more than it saves. */
const SHORTEST_INPUT = 32

/** The engine's decoder for `label`, used only if it turns `sample` into `expected`. */
export function nativeDecoder(label: string, sample: number[], expected: string): FastDecode {
  const create = () => new NativeDecoder!(label, { ignoreBOM: true })
  let decoder: ReturnType<typeof create> | undefined
  const isRight = once(() => attempt(() => create().decode(new Uint8Array(sample)) === expected))

  return (bytes, start, end, fatal) => {
    if (!NativeDecoder || end - start < SHORTEST_INPUT || !isRight()) return undefined
    try {
      const text = (decoder ??= create()).decode(rangeOf(bytes, start, end))
      return fatal && text.includes('\ufffd') ? undefined : text
    } catch {
      // Browsers refuse shared memory, and Safari's decoder breaks for good after 2 GiB.
      return (decoder = undefined)
    }
  }
}
