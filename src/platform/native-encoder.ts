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

/**
 * A control of Latin-1, then a lone surrogate before and after a pair: Bun 1.2 drops the last.
 * It is not one literal, because swc and Deno refuse the way that esbuild prints that.
 */
export const encoderSample = (): string => '\x8a\ud800'.concat('\ud83d\ude00\ud83d')

export const ENCODER_SAMPLE_BYTES = '194,138,239,191,189,240,159,152,128,239,191,189'

/**
 * An instance of `Encoder`, if it does what we rely on, in short and long text: both methods
 * replace lone surrogates, and `encodeInto` stops short of a split character.
 */
export const probeEncoder = (Encoder: EncoderClass | undefined): NativeEncoder | undefined =>
  attempt(() => {
    const encoder = new Encoder!()
    const isRightBehind = (padding: number) => {
      const text = 'A'.repeat(padding) + encoderSample()
      const into = (room: number) => {
        const window = new Uint8Array(padding + room)
        const { read, written } = encoder.encodeInto(text, window)
        return [read - padding, written - padding, window.subarray(padding)].join()
      }
      return (
        `${encoder.encode(text).subarray(padding)}` === ENCODER_SAMPLE_BYTES &&
        into(12) === `5,12,${ENCODER_SAMPLE_BYTES}` &&
        into(8) === '2,5,194,138,239,191,189,0,0,0'
      )
    }
    return [0, 300].every(isRightBehind) ? encoder : undefined
  })

export const Encoder = /* @__PURE__ */ nativeClass<EncoderClass>('TextEncoder', 'encodeInto')

let probed: NativeEncoder | false | undefined

export const nativeEncoder = (): NativeEncoder | undefined =>
  (probed ??= probeEncoder(Encoder) ?? false) || undefined
