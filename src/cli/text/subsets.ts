// The web reads ASCII and some ISO charsets as the Windows code pages that extend them. A command
// line in iconv's style means the charsets themselves, so this narrows the library's codecs to them.
import {
  type BadSequence,
  type CharsetDecoder,
  type CharsetEncoder,
  createCharsetDecoder,
  createCharsetEncoder,
  decodeText,
  encodeText,
  findCharset,
} from 'web-encoding-polyfill/charsets'

/** A code page whose bytes from 0x80 to `last` are not the characters that Windows put there. */
export interface Subset {
  readonly name: string
  /** What advice tells the user to type for it. */
  readonly usualLabel: string
  readonly codePage: string
  readonly last: number
  /** Whether those bytes are the C1 controls. If not, they are invalid. */
  readonly hasControls: boolean
}

/** `labels` tells a subset's names from the code page's, where the library takes them for one. */
const SUBSETS: (Subset & { labels?: RegExp })[] = [
  {
    name: 'US-ASCII',
    usualLabel: 'ascii',
    codePage: 'windows-1252',
    last: 0xff,
    hasControls: false,
  },
  {
    name: 'ISO-8859-1',
    usualLabel: 'latin1',
    codePage: 'windows-1252',
    last: 0x9f,
    hasControls: true,
  },
  {
    name: 'ISO-8859-9',
    usualLabel: 'latin5',
    codePage: 'windows-1254',
    last: 0x9f,
    hasControls: true,
    labels: /859|l(atin)?\W?_?5|148|920|ecma|turkish$/i,
  },
  {
    name: 'ISO-8859-11',
    usualLabel: 'iso-8859-11',
    codePage: 'windows-874',
    last: 0x9f,
    hasControls: true,
    labels: /8859|28601|thai$/i,
  },
  {
    name: 'TIS-620',
    usualLabel: 'tis-620',
    codePage: 'windows-874',
    last: 0xa0,
    hasControls: false,
    labels: /tis|166/i,
  },
]

export function findSubset(label: string): Subset | undefined {
  const charset = findCharset(label)
  return SUBSETS.find(({ name, codePage, labels }) =>
    labels ? charset === codePage && labels.test(label) : charset === name.toLowerCase(),
  )
}

/** The code page's characters that the subset lacks, in the order of their bytes from 0x80. */
function additionsTo({ codePage, last }: Subset): string {
  const bytes = Uint8Array.from({ length: last - 0x7f }, (_, index) => 0x80 + index)
  return decodeText(bytes, { charset: codePage })
}

/** The library does not tell the bytes that a fallback failed to read. */
export type BadBytes = Pick<BadSequence, 'offset' | 'length'> & { bytes?: ArrayLike<number> }

/** A byte order mark still wins. `onAddition` is told of a byte that Windows has a character for. */
export function createSubsetDecoder(
  subset: Subset,
  malformed: (sequence: BadBytes) => string,
  onAddition?: () => void,
): CharsetDecoder {
  const additions = additionsTo(subset)
  const suspects = new RegExp(`[${additions}\ufffd]`, 'g')
  /** The bytes of this chunk that the code page itself lacks. */
  const unassigned: number[] = []
  const isMarked = () => decoder.detection?.source === 'bom'
  const decoder: CharsetDecoder = createCharsetDecoder({
    charset: subset.codePage,
    malformed(sequence) {
      if (isMarked()) return malformed(sequence)
      unassigned.push(sequence.bytes[0])
      return '\ufffd'
    },
  })
  // Each byte gives one character, so an index into the text is an offset.
  let position = 0
  return {
    decode(input, options) {
      unassigned.length = 0
      let nextUnassigned = 0
      const text = decoder.decode(input, options)
      if (isMarked()) return text
      const start = position
      position += text.length
      return text.replace(suspects, (character, index: number) => {
        const place = additions.indexOf(character)
        if (place < 0 || !subset.hasControls) {
          const byte = character === '\ufffd' ? unassigned[nextUnassigned++] : 0x80 + place
          return malformed({ offset: start + index, length: 1, bytes: [byte] })
        }
        const control = String.fromCharCode(0x80 + place)
        if (control !== character) onAddition?.()
        return control
      })
    },
    get charset() {
      return decoder.charset
    },
    get detection() {
      return decoder.detection
    },
  }
}

const closestInAscii = (character: string): string =>
  decodeText(encodeText(character, 'ascii', { unmappable: 'closest' }), { charset: 'ascii' })

type Unmappable = 'throw' | 'closest' | (() => string)

/** Narrows an encoder for the subset's code page. `unmappable` is what that encoder was given. */
function narrowEncoder(
  encoder: Pick<CharsetEncoder, 'encode'>,
  subset: Subset,
  unmappable: Unmappable,
): Pick<CharsetEncoder, 'encode'> {
  const additions = additionsTo(subset)
  const suspects = new RegExp(`[${additions}\x80-\x9f]`, 'g')
  function narrow(character: string): string {
    const place = character.charCodeAt(0) - 0x80
    if (subset.hasControls && place < 0x20) return additions[place]
    // No code page has U+FFFD, so the encoder stops there, and gives the index.
    if (unmappable === 'throw') return '\ufffd'
    return unmappable === 'closest' ? closestInAscii(character) : unmappable()
  }
  return {
    encode(text = '', options) {
      // Left to the encoder, "S" and a caron would be composed into an addition.
      const composed = unmappable === 'closest' ? text.normalize() : text
      return encoder.encode(composed.replace(suspects, narrow), options)
    },
  }
}

/** An encoder for the charset, or for the subset of it if there is one. */
export function openEncoder(
  { charset, subset }: { charset: string; subset: Subset | undefined },
  unmappable: Unmappable,
  bom = false,
): Pick<CharsetEncoder, 'encode'> {
  const whole = createCharsetEncoder(charset, { bom: bom || undefined, unmappable })
  return subset ? narrowEncoder(whole, subset, unmappable) : whole
}
