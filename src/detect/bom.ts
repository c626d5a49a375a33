import { UNICODE_FORMS, type UnicodeForm, UTF_16LE, UTF_32LE } from './encoding-facts.js'

type Start = ArrayLike<number>

function startsWith(start: Start, { bom }: UnicodeForm): boolean {
  for (let at = 0; at < bom.length; at++) if (start[at] !== bom[at]) return false
  return true
}

/** Whether `start` has the byte order mark of the encoding `name`. */
export const startsWithBOM = (start: Start, name: string): boolean =>
  UNICODE_FORMS.some((form) => form.name === name && startsWith(start, form))

/** UTF-32LE's mark and the character after it. */
const LONGEST_DOUBT = 8

/** UTF-32LE's mark is also UTF-16LE's mark and a NUL, so what follows it decides. */
function goesOnAsUtf32(start: Start): boolean {
  if (start.length < LONGEST_DOUBT) return start.length === UTF_32LE.bom.length
  const isCodePoint = start[7] === 0 && start[6] <= 0x10
  // Damaged UTF-32 is likelier than UTF-16 that starts with two NULs.
  return isCodePoint || (start[4] === 0 && start[5] === 0)
}

/** The encoding whose byte order mark stands at `start`. */
export function sniffBOM(start: Start, expectsUtf32 = false): UnicodeForm | undefined {
  // Few texts start with a byte that any mark starts with.
  if (start[0] > 0 && start[0] < 0xef) return undefined
  const marked = UNICODE_FORMS.find((form) => startsWith(start, form))
  return marked === UTF_32LE && !expectsUtf32 && !goesOnAsUtf32(start) ? UTF_16LE : marked
}

/** Whether more bytes after `start` could change what `sniffBOM` says. */
export const isUnfinishedBOM = (start: Start): boolean =>
  UNICODE_FORMS.some(
    (form) =>
      start.length < (form === UTF_32LE ? LONGEST_DOUBT : form.bom.length) &&
      form.bom.every((byte, at) => at >= start.length || start[at] === byte),
  )
