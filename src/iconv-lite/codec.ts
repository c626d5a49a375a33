// A conversion in the shapes that iconv-lite gives it, with its rules for the byte order mark.
import { toBytes, toResult } from './buffers.js'
import type { Conversion, Step } from './conversions/conversion.js'
import type { Codec, DecodeOptions, DecoderStream, EncodeOptions, EncoderStream } from './types.js'

export const writesBOM = ({ bom }: Conversion, options?: EncodeOptions): boolean =>
  bom !== undefined && !!(options?.addBOM ?? bom === 'written')

export function dropBOM(text: string, { bom }: Conversion, options?: DecodeOptions): string {
  if (!bom || text.charCodeAt(0) !== 0xfeff) return text
  const stripBOM = options?.stripBOM
  if (stripBOM === false) return text
  if (typeof stripBOM === 'function') stripBOM()
  return text.slice(1)
}

const toDecoder = (step: Step<Uint8Array, string>): DecoderStream => ({
  write: (bytes) => step(toBytes(bytes), false),
  end: () => step(new Uint8Array(), true),
})

const toEncoder = (step: Step<string, Uint8Array>): EncoderStream => ({
  write: (text) => toResult(step(text, false)),
  end: () => toResult(step('', true)),
})

/** It can be used again after `end`, but only its very first character can be a mark. */
export function createDecoder(conversion: Conversion, options?: DecodeOptions): DecoderStream {
  const step = conversion.decoder(options)
  let hasBegun = false
  return toDecoder((bytes, isLast) => {
    const text = step(bytes, isLast)
    if (hasBegun || text === '') return text
    hasBegun = true
    return dropBOM(text, conversion, options)
  })
}

export function createEncoder(conversion: Conversion, options?: EncodeOptions): EncoderStream {
  const step = conversion.encoder(options)
  let owesBOM = writesBOM(conversion, options)
  return toEncoder((text, isLast) => {
    if (!owesBOM || isLast) return step(text, isLast)
    owesBOM = false
    return step(`\ufeff${text}`, false)
  })
}

export function createCodec(encodingName: string, conversion: Conversion): Codec {
  // Callers use `new`, which gives what a plain function returns.
  function encoder(options?: EncodeOptions) {
    return toEncoder(conversion.encoder(options))
  }
  function decoder(options?: DecodeOptions) {
    return toDecoder(conversion.decoder(options))
  }
  const classes = { encoder, decoder } as unknown as Pick<Codec, 'encoder' | 'decoder'>
  return { encodingName, bomAware: conversion.bom !== undefined, ...classes }
}
