// Writes the formats of docs/architecture.md, which src/encodings/ reads.

const RADIX = 86
const LENGTH_LIMITS = [40, 3136, 69_700]

// "]" to "~", then "(" to "[": no quote and no backslash, so a literal needs no escapes.
const digit = (value) => String.fromCharCode(value < 34 ? value + 93 : value + 6)

function packNumber(number) {
  let rest = number
  let digits = ''
  for (const limit of LENGTH_LIMITS.toReversed()) {
    if (rest < limit) continue
    digits = digit((rest - limit) % RADIX) + digits
    rest = limit + Math.floor((rest - limit) / RADIX)
  }
  if (rest >= RADIX) throw new RangeError(`${number} is too large to pack`)
  return digit(rest) + digits
}

export const packNumbers = (numbers) => numbers.map(packNumber).join('')

const backwards = (text) => [...text].toReversed().join('')

/** First digits are skewed and later ones are even, so gzip codes each kind better apart. */
function packFolded(numbers) {
  const packed = numbers.map(packNumber)
  const laterDigits = packed.map((digits) => digits.slice(1)).join('')
  return packed.map((digits) => digits[0]).join('') + backwards(laterDigits)
}

const zigzag = (step) => (step < 0 ? -2 * step - 1 : 2 * step)

export function packSingleByteIndex(index) {
  // The commonest tokens become letters, which gzip already codes briefly in a bundle.
  const [UNMAPPED, SAME_AS_BYTE, FIRST_STEP] = [0, 4, 6]
  // Letters, and punctuation or symbols, take turns, so each steps from the last of its own kind.
  const previous = [0x100, 0x2000]
  const tokens = index.map((codePoint, pointer) => {
    if (codePoint === null) return UNMAPPED
    if (codePoint === pointer + 0x80) return SAME_AS_BYTE
    const kind = codePoint < 0x1000 ? 0 : 1
    const step = codePoint - (previous[kind] + 1)
    previous[kind] = codePoint
    return FIRST_STEP + 2 * zigzag(step) + kind
  })
  while (tokens.at(-1) === SAME_AS_BYTE) tokens.pop()
  return packNumbers(tokens)
}

/** A whole page of 256 code points, as its differences from the page `base`. */
export function packCodePage(codePoints, base) {
  const [UNMAPPED, AS_IN_BASE, FIRST_STEP] = [0, 1, 2]
  const numbers = []
  let previous = 0
  let unchanged = 0
  codePoints.forEach((codePoint, byte) => {
    if (codePoint === base[byte]) {
      unchanged++
      return
    }
    if (unchanged > 0) numbers.push(AS_IN_BASE, unchanged)
    unchanged = 0
    numbers.push(codePoint === 0xfffd ? UNMAPPED : FIRST_STEP + zigzag(codePoint - previous))
    if (codePoint !== 0xfffd) previous = codePoint
  })
  return packNumbers(numbers)
}

/** Labels are sorted by their endings, so that encodings list theirs alike, which gzip rewards. */
export function packLabels({ name, labels }) {
  const number = new RegExp(`(?<=8859-?|cp|latin|^l)${/\d+$/.exec(name)?.[0] ?? '#'}`)
  const others = labels
    .filter((label) => label !== name.toLowerCase())
    .map((label) => label.replace(number, '#'))
  return [name, ...others.toSorted((a, b) => (backwards(a) < backwards(b) ? 1 : -1))].join(' ')
}

export function packIndex(index) {
  const [GAP, RUN, NEXT, FIRST_STEP] = [0, 1, 2, 3]
  const numbers = [index.length]
  const used = new Set()
  let previous = 0
  let pointer = 0

  const nextUnused = () => {
    let codePoint = previous + 1
    while (used.has(codePoint)) codePoint++
    return codePoint
  }
  const take = () => {
    previous = index[pointer++]
    used.add(previous)
  }

  while (pointer < index.length) {
    const start = pointer
    if (index[pointer] === null) {
      while (index[pointer] === null) pointer++
      numbers.push(GAP, pointer - start)
    } else if (index[pointer] === nextUnused()) {
      while (index[pointer] === nextUnused()) take()
      const length = pointer - start
      numbers.push(...(length > 2 ? [RUN, length] : Array(length).fill(NEXT)))
    } else {
      numbers.push(FIRST_STEP + zigzag(index[pointer] - previous))
      take()
    }
  }
  return packFolded(numbers)
}

/** Each range as its distance from the one before: in pointers, then in code points. */
export const packRanges = (ranges) =>
  packNumbers(
    ranges.flatMap(([pointer, codePoint], at) => {
      const [lastPointer, lastCodePoint] = ranges[at - 1] ?? [0, 0]
      return [pointer - lastPointer, codePoint - lastCodePoint]
    }),
  )
