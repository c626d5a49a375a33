// Asks what a sample's content says, when the encoding was chosen in some other way.
import { decodersOf } from './decoders.js'
import { displayName } from './labels.js'
import { hasNulOrEscape } from './sample.js'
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

/** The encoding that a sample is likely to be in, if there is good reason to doubt `encoding`. */
export async function findContradiction(
  sample: Uint8Array,
  encoding: string,
): Promise<string | undefined> {
  // Most input passes here, before the detector is loaded.
  if (sample.length === 0) return undefined
  if (encoding === 'UTF-8' && isUtf8(sample) && !hasNulOrEscape(sample)) return undefined

  const { encoding: likely, confident } = await guessByContent(sample)
  if (!likely || likely === encoding) return undefined
  const text = await textOf(sample, encoding)
  if (text === (await textOf(sample, likely))) return undefined
  const hasBadBytes = text.includes('\ufffd')

  if (likely === 'UTF-8') {
    const isByChance = isDoubleByte(encoding) || isWide(encoding)
    return isByChance && !hasBadBytes && sample.length <= LONGEST_CHANCE_UTF8 ? undefined : likely
  }
  if (likely === 'ISO-2022-JP') return likely
  if (isWide(likely) || isWide(encoding)) return confident || hasBadBytes ? likely : undefined
  if (encoding === 'UTF-8' || encoding === 'ISO-2022-JP') return hasBadBytes ? likely : undefined

  // Text has no C1 controls, but that is how the ISO encodings read other encodings' letters.
  if (hasBadBytes || /[\x80-\x9f]/.test(text)) return likely
  if (isNeverDetected(encoding)) return undefined
  if (sample.filter((byte) => byte >= 0x80).length < FEWEST_HIGH_BYTES) return undefined
  // The best guess may have a near twin and so be unsure, yet clearly beat the encoding in use.
  const duel = await guessByContent(sample, [encoding, likely])
  return duel.confident && duel.encoding === likely ? likely : undefined
}
