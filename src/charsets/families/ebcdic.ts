// The code pages of IBM's mainframes and midrange computers.
import { codePages } from '../../../tables/code-pages/ebcdic.js'
import type { Charset } from '../definition.js'
import { defineCodePage } from './code-page.js'

export const ebcdicCharsets = (): Charset[] =>
  codePages.map((page) => defineCodePage('ebcdic', page))
