// The code pages of the classic Mac OS, beside the Standard's Roman and Cyrillic.
import { codePages } from '../../../tables/code-pages/mac.js'
import type { Charset } from '../definition.js'
import { defineCodePages } from './packed-code-pages.js'

export const macCharsets = (): Charset[] => defineCodePages('mac', codePages)
