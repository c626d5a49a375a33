import type { FastDecodeAll } from './fast-paths.js'
import { nativeDecoder } from './native-decoder.js'
import { SKIPS_TO_ENGINE } from './short-input.js'

/** A BOM, a lone lead surrogate, a pair, a lone trail surrogate, a letter and a pair cut short. */
const SAMPLE = [0xfeff, 0xd800, 0xd83d, 0xde00, 0xdc00, 0x41, 0xd800, 0xdc00]

function sampleBytes(isBigEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(SAMPLE.length * 2))
  SAMPLE.forEach((unit, at) => view.setUint16(at * 2, unit, !isBigEndian))
  // Only input that skips to the engine can end in an odd byte.
  return new Uint8Array(view.buffer).subarray(0, SKIPS_TO_ENGINE ? -1 : -2)
}

export const nativeUtf16 = (isBigEndian: boolean): FastDecodeAll =>
  nativeDecoder(
    isBigEndian ? 'utf-16be' : 'utf-16le',
    sampleBytes(isBigEndian),
    '\ufeff\ufffd\ud83d\ude00\ufffdA\ufffd',
  )
