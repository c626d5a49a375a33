import { attempt } from './attempt.js'
import type { FastDecodeAll, FastPaths } from './fast-paths.js'
import { nativeClass } from './natives.js'
import { rangeOf } from './views.js'

interface EngineDecoder {
  decode(bytes: Uint8Array): string
}

type DecoderClass = new (
  label: string,
  options: { ignoreBOM: boolean; fatal: boolean },
) => EngineDecoder

const NativeDecoder = /* @__PURE__ */ nativeClass<DecoderClass>('TextDecoder', 'decode')

/**
 * The engine's decoder for `label`, used only if it turns `sample` into `expected`, alone and behind
 * a long run of NULs. It is used as a fatal one only if it then throws exactly when `sample` holds
 * an error.
 */
export function nativeDecoder(
  label: string,
  sample: ArrayLike<number>,
  expected: string,
): FastDecodeAll {
  let replacing: EngineDecoder | undefined
  let throwing: EngineDecoder | undefined
  let isRight: boolean | undefined
  let knowsFatal: boolean | undefined
  const open = (fatal: boolean) => new NativeDecoder!(label, { ignoreBOM: true, fatal })
  const probe = (fatal: boolean, padding = 0) =>
    attempt(() => {
      const bytes = new Uint8Array(padding + sample.length)
      bytes.set(sample, padding)
      return open(fatal).decode(bytes)
    })

  return (bytes, fatal) => {
    isRight ??= probe(false) === expected && !!probe(false, 300)?.endsWith(expected)
    if (fatal) knowsFatal ??= !probe(true) === expected.includes('\ufffd')
    if (!isRight || (fatal && !knowsFatal)) return undefined
    try {
      return (fatal ? (throwing ??= open(true)) : (replacing ??= open(false))).decode(bytes)
    } catch {
      // Besides bad data: browsers refuse shared memory, and Safari's breaks for good after 2 GiB.
      return (replacing = throwing = undefined)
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
