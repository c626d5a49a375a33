// Properties that hold for any input. The tests try a seeded few; `npm run fuzz` keeps going.
import { byteProperties } from './byte-properties.js'
import { streamProperties } from './stream-properties.js'
import { textProperties } from './text-properties.js'

export const properties = { ...textProperties, ...byteProperties, ...streamProperties }
