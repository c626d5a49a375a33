import { attempt } from './attempt.js'
import type { Bytes } from './bytes.js'
import { nativeClass } from './natives.js'

/** How many UTF-16 code units were read, and how many bytes they made. */
export interface EncodeIntoResult {
  read: number
  written: number
}

export interface NativeEncoder {
  encode(text: string): Bytes
  encodeInto(text: string, destination: Uint8Array): EncodeIntoResult
}

export type EncoderClass = new () => NativeEncoder

/** Not one literal, because swc and Deno refuse the way that esbuild prints that. */
export const loneSurrogateThenPair = (): string => '\ud800'.concat('\ud83d\ude00')

/** An instance of `Encoder`, if it replaces lone surrogates and stops short of a split character. */
export const probeEncoder = (Encoder: EncoderClass | undefined): NativeEncoder | undefined =>
  Encoder &&
  attempt(() => {
    const encoder = new Encoder()
    const window = new Uint8Array(5)
    const { read, written } = encoder.encodeInto('\xe9\ud83d\ude00', window)
    const seen = [read, written, window, encoder.encode(loneSurrogateThenPair())].join()
    return seen === '1,2,195,169,0,0,0,239,191,189,240,159,152,128' ? encoder : undefined
  })

export const Encoder = /* @__PURE__ */ nativeClass<EncoderClass>('TextEncoder', 'encodeInto')

let probed: NativeEncoder | false | undefined

export const nativeEncoder = (): NativeEncoder | undefined =>
  (probed ??= probeEncoder(Encoder) ?? false) || undefined
