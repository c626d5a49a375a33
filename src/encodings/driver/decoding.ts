import type { Stream } from '../../backends/contract.js'
import type { Realm } from '../../support/realm.js'
import type { Cursor, Decoder } from './contract.js'

/** One decoder's settings, and its place in the stream that it is reading. */
export interface Decoding extends Cursor, Stream {
  readonly realm: Realm
  readonly ignoreBOM: boolean
  /** Found at the first call, since its encoding may be imported only by then. */
  decoder: Decoder | undefined
  /** Where in the stream the bytes being read start, for an error's offset. */
  offset: number
  /** Whether a U+FEFF that came next would be a BOM to drop. */
  awaitsBOM: boolean
}

export const createDecoding = (
  realm: Realm,
  encoding: string,
  fatal: boolean,
  ignoreBOM: boolean,
): Decoding => ({
  realm,
  encoding,
  fatal,
  ignoreBOM,
  decoder: undefined,
  received: 0,
  offset: 0,
  unfinished: undefined,
  builtIn: undefined,
  lastBytes: 0,
  awaitsBOM: false,
  read: 0,
  written: 0,
  mode: 0,
  isLast: false,
})
