// Asks what a sample's content says, when the encoding was chosen in some other way.
import { decodersOf } from './decoders.js'
import { displayName } from './labels.js'
import { looksOdd } from './oddities.js'
import { hasNulOrEscape, isAscii } from './sample.js'
import { isUtf8 } from './sniff.js'

export const isWide = (encoding: string): boolean => /^UTF-(16|32)/.test(encoding)

const isDoubleByte = (encoding: string): boolean => /^(GB|Big5|EUC|Shift_JIS)/i.test(encoding)

/** Detection never gives these, so its liking for another legacy encoding proves nothing. */
const isNeverDetected = (encoding: string): boolean =>
  /^(IBM(?!866)|macintosh|x-user-defined|ISO-8859-(3|10|14|15|16)$)/.test(encoding)

/** With fewer bytes beyond ASCII than this, the user knows better than letter frequencies do. */
const FEWEST_HIGH_BYTES = 16

/** So short an input in a multi-byte encoding can be valid UTF-8 by chance. */
const LONGEST_CHANCE_UTF8 = 8

/** The encoding is null for data that is not text. */
export async function guessByContent(sample: Uint8Array, among?: string[]) {
  const { detectEncoding } = await import('web-encoding-polyfill/detect')
  const { encoding, confident } = detectEncoding(sample, { contentType: 'text/plain', among })
  return { encoding: encoding && displayName(encoding), confident }
}

async function textOf(sample: Uint8Array, encoding: string): Promise<string> {
  return (await decodersOf(encoding))({}).decode(sample, { stream: true })
}

/** Text has no C1 controls, but that is how the ISO encodings read other encodings' letters. */
const isBroken = (text: string): boolean => /[\ufffd\x80-\x9f]/.test(text)

/** Whether letter frequencies can speak against a legacy encoding that reads the sample well. */
const isOpenToDoubt = (sample: Uint8Array, text: string, encoding: string): boolean =>
  !isNeverDetected(encoding) &&
  sample.filter((byte) => byte >= 0x80).length >= FEWEST_HIGH_BYTES &&
  looksOdd(text, encoding)

/** Most input passes here, and so the detector is never loaded. */
function passesAtAGlance(sample: Uint8Array, text: string, encoding: string): boolean {
  if (isWide(encoding)) return false
  if (encoding === 'ISO-2022-JP') return !isBroken(text) && !sample.includes(0)
  if (hasNulOrEscape(sample)) return false
  if (encoding === 'UTF-8') return isUtf8(sample)
  // One accent at the very end would pass for the start of a UTF-8 character.
  if (isUtf8(sample) && !isAscii(sample.subarray(0, -1))) return false
  return !isBroken(text) && !isOpenToDoubt(sample, text, encoding)
}

/** The encoding that a sample is likely to be in, if there is good reason to doubt `encoding`. */
export async function findContradiction(
  sample: Uint8Array,
  encoding: string,
): Promise<string | undefined> {
  if (sample.length === 0) return undefined
  const text = await textOf(sample, encoding)
  if (passesAtAGlance(sample, text, encoding)) return undefined

  const { encoding: likely, confident } = await guessByContent(sample)
  if (!likely || text === (await textOf(sample, likely))) return undefined
  const hasBadBytes = text.includes('\ufffd')

  if (likely === 'UTF-8') {
    const isByChance = isDoubleByte(encoding) || isWide(encoding)
    return isByChance && !hasBadBytes && sample.length <= LONGEST_CHANCE_UTF8 ? undefined : likely
  }
  if (likely === 'ISO-2022-JP') return likely
  if (isWide(likely) || isWide(encoding)) return confident || hasBadBytes ? likely : undefined
  if (encoding === 'UTF-8' || encoding === 'ISO-2022-JP') return hasBadBytes ? likely : undefined
  if (isBroken(text)) return likely
  if (!isOpenToDoubt(sample, text, encoding)) return undefined

  // The best guess may have a near twin and so be unsure, yet clearly beat the encoding in use.
  const duel = await guessByContent(sample, [encoding, likely])
  return duel.confident && duel.encoding === likely ? likely : undefined
}
