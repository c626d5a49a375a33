// Hands the bytes to the driver, once the charset is certain.
import { decodeChunkReporting, type ReplaceBad } from '../../encodings/driver/decode-reporting.js'
import { decodeChunk } from '../../encodings/driver/decode.js'
import { createDecoding, type Decoding } from '../../encodings/driver/decoding.js'
import { globalObject } from '../../support/global-object.js'
import type { Charset } from '../definition.js'
import { requireCharset } from '../names.js'

export type BOMMode = 'override' | 'strip' | 'keep'

/** The options that still matter once the charset is certain. */
export interface ChunkSettings {
  readonly bom: BOMMode
  readonly fatal: boolean
  /** Without this, a bad sequence becomes U+FFFD or an error. */
  readonly replaceBad: ReplaceBad | undefined
}

/** The charset whose decoder reads `charset`. */
export const readerOf = (charset: Charset): Charset =>
  charset.readsAs ? requireCharset(charset.readsAs) : charset

/** `offset` is the number of bytes that have been decoded already. */
export function startDecoding(charset: Charset, settings: ChunkSettings, offset = 0): Decoding {
  const { name, decoder } = readerOf(charset)
  const stopsAtBadSequences = settings.fatal || !!settings.replaceBad
  const decoding = createDecoding(globalObject, name, stopsAtBadSequences, settings.bom === 'keep')
  decoding.decoder = decoder()
  decoding.received = offset
  return decoding
}

export const decodeNext = (
  decoding: Decoding,
  { replaceBad }: ChunkSettings,
  bytes: Uint8Array,
  isLast: boolean,
): string =>
  replaceBad
    ? decodeChunkReporting(decoding, bytes, !isLast, replaceBad)
    : decodeChunk(decoding, bytes, !isLast)

/** The text of some bytes, which may end inside a character. */
export function readAs(charset: Charset, bytes: Uint8Array, replaceBad?: ReplaceBad): string {
  const settings: ChunkSettings = { bom: 'keep', fatal: false, replaceBad }
  return decodeNext(startDecoding(charset, settings), settings, bytes, true)
}
