// National standards, and the charsets of smaller vendors.
import { codePages } from '../../../tables/code-pages/regional.js'
import type { Charset } from '../definition.js'
import { defineCodePage } from './code-page.js'

export const regionalCharsets = (): Charset[] =>
  codePages.map((page) => defineCodePage('regional', page))
