// National standards, and the charsets of smaller vendors.
import { codePages } from '../../../tables/code-pages/regional.js'
import type { Charset } from '../definition.js'
import { defineCodePages } from './packed-code-pages.js'

export const regionalCharsets = (): Charset[] => defineCodePages('regional', codePages)
