// From what --among and --locale were given to the library's options of those names.
import { createCharsetDecoder } from 'web-encoding-polyfill/charsets'
import { BAD_USAGE, Failure } from '../io/failure.js'
import { requireSource } from './names.js'
import type { Hints } from './options.js'

function requireCandidates(list: string): string[] {
  const labels = list.split(',').map((label) => label.trim())
  if (labels.some((label) => label === '' || label.toLowerCase() === 'auto')) {
    throw new Failure(BAD_USAGE, `--among needs encodings, such as cp850,cp1252, not "${list}"`)
  }
  return labels.map((label) => requireSource(label, false).from)
}

function checkLocale(locale: string): void {
  try {
    createCharsetDecoder({ locale })
  } catch {
    throw new Failure(BAD_USAGE, `--locale needs a language tag, such as hr-HR, not "${locale}"`)
  }
}

/** `lists` has one item for each time that --among was given. */
export function requireHints(lists: string[] | undefined, locale: string | undefined): Hints {
  if (locale !== undefined) checkLocale(locale)
  return { among: lists?.flatMap(requireCandidates), locale }
}
