import { wholeTextCall } from '../../encodings/driver/encode.js'
import type { Bytes } from '../../support/bytes.js'
import type { EncodeSettings } from './settings.js'

/** The bytes that go in front of a text, which are usually none. */
export const bomOf = ({ name, encoder, writesBOM }: EncodeSettings): Bytes =>
  writesBOM ? encoder('\ufeff', wholeTextCall(name)) : new Uint8Array()
