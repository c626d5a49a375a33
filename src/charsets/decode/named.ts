// Decodes in the charset that the caller named, as far as a byte order mark allows.
import { isUnfinishedBOM, sniffBOM, startsWithBOM } from '../../detect/bom.js'
import type { Decoding } from '../../encodings/driver/decoding.js'
import type { Charset } from '../definition.js'
import { readScalarValue } from '../families/utf-32.js'
import { requireCharset } from '../names.js'
import { createBacklog } from './backlog.js'
import { type BOMMode, decodeNext, startDecoding } from './chunks.js'
import type { CharsetDetection, InputDecoder } from './input-decoder.js'
import type { DecodeSettings } from './settings.js'

const obeysAnyBOM = (named: Charset, mode: BOMMode): boolean =>
  mode === 'override' && !named.isRawBytes

/** Whether more bytes after `start` could change the charset. */
function isTooShort(start: Uint8Array, named: Charset, mode: BOMMode): boolean {
  if (named.byteOrders && start.length < named.unitSize) return true
  return obeysAnyBOM(named, mode) && isUnfinishedBOM(start)
}

function charsetOfBOM(start: Uint8Array, named: Charset, mode: BOMMode): Charset | undefined {
  const name = obeysAnyBOM(named, mode)
    ? sniffBOM(start, named.unitSize === 4)?.name
    : named.byteOrders?.find((order) => startsWithBOM(start, order))
  if (name === undefined) return undefined
  return name === named.sharesBOMWith ? named : requireCharset(name)
}

/** Of UTF-32's two byte orders, the first character usually fits only one. */
function unmarkedCharset(start: Uint8Array, named: Charset): Charset {
  const { byteOrders, unitSize } = named
  if (!byteOrders) return named
  const fits = (isBigEndian: boolean) => readScalarValue(start, 0, isBigEndian) >= 0
  const fitsOnlyOne = unitSize === 4 && start.length >= 4 && fits(true) !== fits(false)
  return requireCharset(fitsOnlyOne ? (fits(true) ? 'utf-32be' : 'utf-32le') : byteOrders[0])
}

/** The charset in which to read an input that starts with `start`. */
export const chooseCharset = (start: Uint8Array, named: Charset, mode: BOMMode): Charset =>
  charsetOfBOM(start, named, mode) ?? unmarkedCharset(start, named)

export const describeChoice = (
  start: Uint8Array,
  named: Charset,
  mode: BOMMode,
): CharsetDetection => ({
  charset: chooseCharset(start, named, mode).name,
  source: charsetOfBOM(start, named, mode) ? 'bom' : 'charset',
  confident: true,
  alternatives: [],
})

export function openNamedDecoder(named: Charset, settings: DecodeSettings): InputDecoder {
  const backlog = createBacklog()
  let choice: CharsetDetection | null = null
  let decoding: Decoding | undefined
  return {
    decode(chunk, isLast) {
      if (decoding) return decodeNext(decoding, settings, chunk, isLast)
      const bytes = backlog.takeWith(chunk)
      if (!isLast && isTooShort(bytes, named, settings.bom)) {
        backlog.add(bytes)
        return ''
      }
      choice = describeChoice(bytes, named, settings.bom)
      decoding = startDecoding(chooseCharset(bytes, named, settings.bom), settings)
      return decodeNext(decoding, settings, bytes, isLast)
    },
    charsetName: () => choice?.charset ?? named.name,
    detection: () => choice,
  }
}
