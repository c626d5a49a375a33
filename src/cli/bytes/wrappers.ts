// Text that people hand to -d with its wrapper still on. A wrapper is mostly made of symbols, so
// once white space or garbage is skipped it could be decoded as data.
import { ARMOUR } from '../../bytes/shared/armour.js'

interface Wrapper {
  readonly mark: RegExp
  /** The formats to look in. Elsewhere the mark may be data. */
  readonly formats: RegExp
  readonly cause: string
}

const WRAPPERS: Wrapper[] = [
  {
    mark: ARMOUR,
    formats: /./,
    cause: 'this is PEM armour; give only the lines between BEGIN and END',
  },
  {
    mark: /data:/i,
    formats: /^(base|hex)/,
    cause: 'this is a data: URL; give only the text after its comma',
  },
  { mark: /0x/i, formats: /^hex$/, cause: 'this is the prefix 0x; give only the digits after it' },
  {
    mark: /<~|~>/,
    formats: /^ascii85$/,
    cause: 'this is the frame of Ascii85; give only the text between <~ and ~>',
  },
]

const LONGEST_MARK = '----- BEGIN '.length

/** Returns a function that is given each chunk in turn, and finds the first wrapper in it. */
export function wrapperFinder(format: string) {
  const wrappers = WRAPPERS.filter(({ formats }) => formats.test(format))
  // A mark may be cut between two chunks.
  let tail = ''
  let offsetOfTail = 0
  return (chunk: string): { offset: number; cause: string } | undefined => {
    const text = tail + chunk
    const [first] = wrappers
      .map(({ mark, cause }) => ({ offset: offsetOfTail + text.search(mark), cause }))
      .filter(({ offset }) => offset >= offsetOfTail)
      .sort((one, other) => one.offset - other.offset)
    tail = text.slice(-LONGEST_MARK)
    offsetOfTail += text.length - tail.length
    return first
  }
}
