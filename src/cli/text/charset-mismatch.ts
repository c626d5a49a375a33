// Whether an input's content speaks against the charset that was named or declared for it.
import { countLowControls } from '../io/head.js'
import { displayName } from './names.js'
import { looksOrdinary } from './ordinary-text.js'
import { hasNulOrEscape, isAscii } from './sample.js'
import {
  canBeGuessed,
  guessByContent,
  readSample,
  readsAsciiLetters,
  unitSizeOf,
} from './traits.js'

/** With fewer bytes beyond ASCII than this, the user knows better than letter frequencies do. */
const FEWEST_HIGH_BYTES = 16

/** So short an input in a multi-byte charset can be valid UTF-8 by chance. */
const LONGEST_CHANCE_UTF8 = 8

/** Valid UTF-8 with a smaller share of controls may be a list with separators, and is let through. */
const LEAST_SHARE_OF_CONTROLS = 0.4

function isUtf8(sample: Uint8Array): boolean {
  try {
    readSample(sample, 'utf-8', true)
    return true
  } catch {
    return false
  }
}

/** Says so if input that is to be read as UTF-8 starts like UTF-16 or UTF-32 without a mark. */
export function findUnmarkedUnicode(head: Uint8Array) {
  const controls = countLowControls(head)
  const isValid = isUtf8(head)
  if (controls <= (isValid ? LEAST_SHARE_OF_CONTROLS * head.length : 0)) return undefined
  const { charset, source } = guessByContent(head)
  if (!charset || source === 'bom') return undefined
  // UTF-32 that is valid UTF-8 only gets the warning that any other mismatch does.
  if (isValid ? unitSizeOf(charset) !== 2 : unitSizeOf(charset) === 1) return undefined
  const cause = `it looks like ${displayName(charset)} without a byte order mark, not UTF-8`
  return { charset, cause }
}

/** Text has no C1 controls, but that is how the ISO charsets read other charsets' letters. */
const hasC1Controls = (text: string, charset: string): boolean =>
  /[\x80-\x9f]/.test(text) && readsAsciiLetters(charset)

/** That spoils every letter, however few the high bytes are. ASCII's space is U+0080 in EBCDIC. */
const mistakesEbcdic = (text: string, charset: string, likely: string): boolean =>
  readsAsciiLetters(charset)
    ? !readsAsciiLetters(likely)
    : readsAsciiLetters(likely) && text.includes('\x80')

const isWorthWeighing = (sample: Uint8Array, text: string, charset: string): boolean =>
  sample.filter((byte) => byte >= 0x80).length >= FEWEST_HIGH_BYTES && !looksOrdinary(text, charset)

/** Most input passes here, and so the detector's model is never unpacked. */
function isPlainlyRight(sample: Uint8Array, text: string, charset: string): boolean {
  if (hasNulOrEscape(sample) || !readsAsciiLetters(charset)) return false
  // One accent at the very end would pass for the start of a UTF-8 character.
  if (isUtf8(sample) && !isAscii(sample.subarray(0, -1))) {
    return text === readSample(sample, 'utf-8')
  }
  return (
    !text.includes('\ufffd') &&
    !hasC1Controls(text, charset) &&
    !isWorthWeighing(sample, text, charset)
  )
}

/** The charset that a sample is likely to be in, if there is good reason to doubt `charset`. */
export function findLikelierCharset(sample: Uint8Array, charset: string): string | undefined {
  const text = readSample(sample, charset)
  if (isPlainlyRight(sample, text, charset)) return undefined
  const { charset: likely, confident, source } = guessByContent(sample)
  // A real byte order mark would have won, so this is only text that starts like one.
  if (!likely || source === 'bom' || text === readSample(sample, likely)) return undefined
  if (text.includes('\ufffd')) return likely

  // Of ASCII, the detector is confident only if it has no escapes, or knows them.
  if (isAscii(sample) && readsAsciiLetters(charset) && !confident) return undefined
  if (likely === 'utf-8' && isUtf8(sample)) {
    const isByChance = sample.length <= LONGEST_CHANCE_UTF8 && text.length < sample.length
    return isByChance ? undefined : likely
  }
  // EBCDIC has no use for ASCII's space, so those show it to be wrong even if the guess is unsure.
  const hasAsciiWords = sample.filter((byte) => byte === 0x20).length * 16 > sample.length
  const isSure = confident || (hasAsciiWords && !readsAsciiLetters(charset))
  if (isSure && mistakesEbcdic(text, charset, likely)) return likely
  if (isAscii(sample) || unitSizeOf(likely) > 1 || unitSizeOf(charset) > 1) {
    return confident ? likely : undefined
  }
  if (hasC1Controls(text, charset)) return likely
  if (!isWorthWeighing(sample, text, charset) || !canBeGuessed(sample, charset)) return undefined

  // The best guess may have a near twin and so be unsure, yet clearly beat the charset in use.
  const better = guessByContent(sample, [charset, likely])
  return better.confident && better.charset === likely ? likely : undefined
}

/** What to do about bytes that are not valid in `charset`, as the end of a sentence that says so. */
export function adviceOnBadBytes(sample: Uint8Array, charset: string): string {
  const { charset: likely, confident } = guessByContent(sample)
  if (!likely) return ', and it does not look like text. Replace them with --lossy'
  if (likely === charset || sample.length === 0) {
    return '. Name the right encoding with -f, or replace them with --lossy'
  }
  const guess = `It ${confident ? 'looks like' : 'may be'} ${displayName(likely)}`
  return `. ${guess}: read it with -f ${likely}, or replace them with --lossy`
}
