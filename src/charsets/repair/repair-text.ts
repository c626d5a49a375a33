// Mends text that was decoded in the wrong charset.
import { argumentTypeError, toDictionary } from '../../api/web-idl/conversions.js'
import { globalObject } from '../../support/global-object.js'
import { toCharsetHints } from '../decode/hints.js'
import type { CharsetName } from '../options.js'
import { repairLegacy } from './legacy.js'
import { repairLines, settle } from './lines.js'

/** With either option, a legacy encoding that was read as Latin-1 is undone too. */
export interface RepairTextOptions {
  /** The charsets that the text may have been written in. */
  among?: readonly (CharsetName | number)[] | undefined
  /** A language tag, such as "ru-RU", whose charsets are favoured. */
  locale?: string | null | undefined
}

/**
 * Undoes UTF-8 that was read as Latin-1, windows-1252, windows-1250, windows-1251, Mac Roman, cp437
 * or cp850. What may be right as it is stays, so it is safe on any text and on its own result.
 *
 * @example
 * repairText('EntrÃ©e.pdf') // => 'Entrée.pdf'
 * repairText('Entrée.pdf') // => 'Entrée.pdf'
 * repairText('Ãðóïïà êðîâè', { locale: 'ru' }) // => 'Группа крови'
 */
export function repairText(text: string, options?: RepairTextOptions | null): string {
  if (typeof text !== 'string') {
    throw argumentTypeError(globalObject, 'The text must be a string: for bytes, use decodeText')
  }
  const { among, locale } = (toDictionary(globalObject, options) ?? {}) as RepairTextOptions
  const hints = (among ?? locale ?? null) === null ? undefined : toCharsetHints({ among, locale })
  if (!/[^\0-\x7f]/.test(text)) return text
  if (!hints) return repairLines(text)
  // A legacy encoding goes first, since a few of its bytes may be UTF-8 by chance.
  return settle(text, (current) => repairLines(repairLegacy(current, hints, locale ?? undefined)))
}
