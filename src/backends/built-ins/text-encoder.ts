// The engine's own TextEncoder.
import { attempt } from '../../support/attempt.js'
import type { Bytes } from '../../support/bytes.js'
import { isAsciiText } from '../../support/char-codes.js'
import { once } from '../../support/once.js'
import { encodesAwkwardText } from '../../support/surrogates.js'
import { newView } from '../../support/views.js'
import type { EncodeIntoResult, FastEncode, FastEncodeInto } from '../contract.js'
import { captureClass } from './capture.js'

export interface BuiltInEncoder {
  encode(text: string): Bytes
  encodeInto(text: string, destination: Uint8Array): EncodeIntoResult
}

export type EncoderClass = new () => BuiltInEncoder

/**
 * An instance of `Encoder`, if it does what we rely on, in short and long text: both methods
 * replace lone surrogates, and `encodeInto` stops short of a character that does not fit.
 */
export const probeEncoder = (Encoder: EncoderClass | undefined): BuiltInEncoder | undefined =>
  attempt(() => {
    const encoder = new Encoder!()
    const encodeInto = (text: string) => {
      const window = new Uint8Array(3 * text.length)
      const { read, written } = encoder.encodeInto(text, window)
      return window.subarray(0, read === text.length ? written : 0)
    }
    const stopsBefore = (character: string, room: number, padding: number) => {
      const window = new Uint8Array(padding + room)
      const { read, written } = encoder.encodeInto('A'.repeat(padding) + character, window)
      return read === padding && written === padding && !window[padding]
    }
    const isRightBehind = (padding: number) =>
      encodesAwkwardText((text) => encoder.encode(text), padding) &&
      encodesAwkwardText(encodeInto, padding) &&
      stopsBefore('\xe9', 1, padding) &&
      stopsBefore('\ud83d\ude00', 3, padding)
    // Behind 255, one more byte ends a word of any width, where Bun 1.2 writes past what fits.
    return [0, 255].every(isRightBehind) ? encoder : undefined
  })

const Encoder = /* @__PURE__ */ captureClass<EncoderClass>('TextEncoder', 'encodeInto')

export const builtInEncoder = /* @__PURE__ */ once(() => probeEncoder(Encoder))

/**
 * Some engines convert all that they are given, so they get only what could fit. If that splits a
 * pair, its half is the last unit, with one byte of room at most, and stays unread.
 */
export const encodeIntoByBuiltIn: FastEncodeInto = (text, count, destination) => {
  try {
    // A new view, because Hermes reads a view's place from properties that a caller can override.
    return builtInEncoder()?.encodeInto(text.slice(0, count), newView(destination))
  } catch {
    // Browsers refuse shared memory.
    return undefined
  }
}

/** For legacy encodings, which spell ASCII as UTF-8 does. Most other text shows itself early. */
export const encodeIfAscii: FastEncode = (text) => {
  const bytes = isAsciiText(text.slice(0, 128)) ? builtInEncoder()?.encode(text) : undefined
  return bytes?.length === text.length ? bytes : undefined
}
