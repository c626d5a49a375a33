/** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
const MARKS = [
  { encoding: 'utf-32le', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32be', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
]

export const LONGEST_BOM = 4

/** The encoding whose byte order mark stands at `start`. */
export const sniffBOM = (start: ArrayLike<number>): string | undefined =>
  MARKS.find(({ bytes }) => bytes.every((byte, at) => start[at] === byte))?.encoding

/** Whether more bytes after `start` could change what `sniffBOM` says. */
export const isUnfinishedBOM = (start: ArrayLike<number>): boolean =>
  MARKS.some(
    ({ bytes }) =>
      start.length < bytes.length &&
      bytes.every((byte, at) => at >= start.length || start[at] === byte),
  )
