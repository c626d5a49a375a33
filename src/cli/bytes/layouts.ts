// What the command must know of each format in the `formats` entry, to convert it piece by piece
// and to write it as coreutils' basenc does.

export interface Layout {
  /** The format's symbols and padding, as the inside of a character class. */
  readonly symbols: string
  /** The fewest bytes that can be written by themselves. */
  readonly groupBytes: number
  /** The length of the whole groups that `symbols` starts with. */
  wholeLength(symbols: string): number
  /** The output is padded to a multiple of this length. */
  readonly paddedTo?: number
  readonly isUpperCase?: boolean
  /** The limit of a format that has no groups, and is converted all at once. */
  readonly mostBytes?: number
  /** A format that people mistake for this one. */
  readonly twin?: string
}

const groupsOf =
  (length: number) =>
  (symbols: string): number =>
    symbols.length - (symbols.length % length)

/** "z" is a group by itself. */
function wholeAscii85(symbols: string): number {
  const start = symbols.lastIndexOf('z') + 1
  return symbols.length - ((symbols.length - start) % 5)
}

/** A group is four digits, and one that starts with "x" takes two characters. */
function wholeBase62x(symbols: string): number {
  let whole = 0
  for (let at = 0, digits = 1; at < symbols.length; digits++) {
    at += symbols[at] === 'x' ? 2 : 1
    if (digits % 4 === 0 && at <= symbols.length) whole = at
  }
  return whole
}

const BASE64 = { groupBytes: 3, wholeLength: groupsOf(4), paddedTo: 4 }
const BASE32 = { groupBytes: 5, wholeLength: groupsOf(8), paddedTo: 8 }
const BASE58 = {
  symbols: '1-9A-HJ-NP-Za-km-z',
  groupBytes: Infinity,
  wholeLength: () => 0,
  mostBytes: 32_768,
}

export const LAYOUTS: Record<string, Layout> = {
  base64: { ...BASE64, symbols: 'A-Za-z0-9+/=', twin: 'base64url' },
  base64url: { ...BASE64, symbols: 'A-Za-z0-9_=-', twin: 'base64' },
  base32: { ...BASE32, symbols: 'A-Za-z2-7=', twin: 'base32hex' },
  base32hex: { ...BASE32, symbols: '0-9A-Va-v=', twin: 'base32' },
  hex: { symbols: '0-9A-Fa-f', groupBytes: 1, wholeLength: groupsOf(2), isUpperCase: true },
  base58: BASE58,
  base58xrp: BASE58,
  base62x: { symbols: '0-9A-Za-z', groupBytes: 3, wholeLength: wholeBase62x },
  ascii85: { symbols: '!-uz', groupBytes: 4, wholeLength: wholeAscii85, twin: 'z85' },
  z85: {
    symbols: '!#-&(-+\\--:<-[\\]^a-{}',
    groupBytes: 4,
    wholeLength: groupsOf(5),
    twin: 'ascii85',
  },
}

/** The name of the format that a word on the command line stands for, if any. */
export function formatNamed(word: string): string | undefined {
  if (word === 'base85') return 'ascii85'
  return Object.hasOwn(LAYOUTS, word) ? word : undefined
}
