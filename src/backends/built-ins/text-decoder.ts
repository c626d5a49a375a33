// The engine's own TextDecoder. Multi-byte encodings never go to it, since engines get them wrong.
import { attempt } from '../../support/attempt.js'
import { fromCharCodes } from '../../support/char-codes.js'
import { rangeOf } from '../../support/views.js'
import type { BuiltInDecoder, FastDecode } from '../contract.js'
import { captureClass } from './capture.js'
import { UTF16_SAMPLE_TEXT, utf16Sample, UTF8_SAMPLE, UTF8_SAMPLE_TEXT } from './unicode.js'

type DecoderClass = new (
  label: string,
  options: { ignoreBOM: boolean; fatal: boolean },
) => BuiltInDecoder

const Decoder = /* @__PURE__ */ captureClass<DecoderClass>('TextDecoder', 'decode')

/**
 * Decodes all up to `end`, where a sequence must end, or declines. We rely on the engine to turn
 * `sample` into `expected`, alone and behind a long run of NULs; and when fatal, to throw exactly if
 * the sample holds an error.
 */
function builtInDecoder(label: string, sample: ArrayLike<number>, expected: string): FastDecode {
  let replacing: BuiltInDecoder | undefined
  let throwing: BuiltInDecoder | undefined
  let isRight: boolean | undefined
  let knowsFatal: boolean | undefined
  const open = (fatal: boolean) => new Decoder!(label, { ignoreBOM: true, fatal })
  const probe = (fatal: boolean, padding = 0) =>
    attempt(() => {
      const bytes = new Uint8Array(padding + sample.length)
      bytes.set(sample, padding)
      return open(fatal).decode(bytes)
    })

  return (bytes, end, reading) => {
    const { read, fatal } = reading
    isRight ??= probe(false) === expected && !!probe(false, 300)?.endsWith(expected)
    if (fatal) knowsFatal ??= !probe(true) === expected.includes('\ufffd')
    if (!isRight || (fatal && !knowsFatal) || end <= read) return undefined
    try {
      const decoder = fatal ? (throwing ??= open(true)) : (replacing ??= open(false))
      const text = decoder.decode(rangeOf(bytes, read, end))
      reading.read = end
      return text
    } catch {
      // Besides bad data: browsers refuse shared memory, and Safari's breaks for good after 2 GiB.
      return (replacing = throwing = undefined)
    }
  }
}

/** This one also replaces a sequence that the end cuts short. */
export const builtInUtf8 = /* @__PURE__ */ builtInDecoder('utf-8', UTF8_SAMPLE, UTF8_SAMPLE_TEXT)

export const builtInUtf16 = (isBigEndian: boolean): FastDecode =>
  builtInDecoder(isBigEndian ? 'utf-16be' : 'utf-16le', utf16Sample(isBigEndian), UTF16_SAMPLE_TEXT)

/** The probe tries all 256 bytes against `table`. */
export const builtInSingleByte = (label: string, table: Uint16Array): FastDecode =>
  builtInDecoder(
    label,
    table.map((_, byte) => byte),
    fromCharCodes(table, 0, 256),
  )
