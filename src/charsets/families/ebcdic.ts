// The code pages of IBM's mainframes and midrange computers.
import { codePages } from '../../../tables/code-pages/ebcdic.js'
import type { Charset } from '../definition.js'
import { defineCodePages } from './packed-code-pages.js'

export const ebcdicCharsets = (): Charset[] => defineCodePages('ebcdic', codePages)
