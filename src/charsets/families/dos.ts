// The code pages of DOS, beside the Standard's 866, and IBM's others that extend ASCII.
import { codePages } from '../../../tables/code-pages/dos.js'
import type { Charset } from '../definition.js'
import { defineCodePages } from './packed-code-pages.js'

export const dosCharsets = (): Charset[] => defineCodePages('dos', codePages)
