// Usage: npm run detect:evaluate -- [FILTER]
// Compares the guess by content with two other detectors. FILTER is a regular expression for encodings.
import chardet from 'chardet'
import iconv from 'iconv-lite'
import jschardet from 'jschardet'
import { TextDecoder } from 'web-encoding-polyfill'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { fail } from '../lib/project.js'
import { encode, fetchCorpus, LOCALES, textsOf } from './corpus.js'

const KINDS = ['documents', 'lines']
const LEAST_RIGHT = { documents: 0.98, lines: 0.92 }
const MOST_CONFIDENT_WRONG = 1 / 200

const DETECTORS = {
  // This type keeps an example of a declaration, in the text of a page, from counting as one.
  ours: (bytes) => detectEncoding(bytes, { contentType: 'text/plain' }),
  jschardet: (bytes) => jschardet.detect(bytes),
  chardet: (bytes) => ({ encoding: chardet.detect(bytes) }),
}

/** Names of the others' that neither the Standard nor iconv-lite knows. */
const OTHER_NAMES = [
  [/^iso.?2022.?jp/i, 'iso-2022-jp'],
  [/^euc.?jis/i, 'euc-jp'],
  [/^shift.?jis/i, 'shift_jis'],
  [/^mac.?cyrillic/i, 'x-mac-cyrillic'],
]

function decode(bytes, name) {
  const label = OTHER_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? name
  try {
    return new TextDecoder(label).decode(bytes)
  } catch {
    return label && iconv.encodingExists(label) ? iconv.decode(bytes, label) : undefined
  }
}

const texts = new Map()

function tryEncoding(encoding) {
  return LOCALES[encoding].split(' ').flatMap((locale) => {
    if (!texts.has(locale)) texts.set(locale, textsOf(locale))
    return KINDS.flatMap((kind) =>
      texts.get(locale)[kind].flatMap((text) => {
        const bytes = encode(text, encoding)
        const truth = decode(bytes, encoding)
        return Object.entries(DETECTORS).map(([detector, detect]) => {
          const { encoding: guess, confident } = detect(bytes)
          const isRight = decode(bytes, guess) === truth
          return { encoding, kind, detector, guess, confident, isRight }
        })
      }),
    )
  })
}

const where = (trials, wanted) =>
  trials.filter((trial) => Object.entries(wanted).every(([key, value]) => trial[key] === value))
const shareRight = (trials) => where(trials, { isRight: true }).length / trials.length
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)

function printHeader(...cells) {
  console.log()
  printRow(...cells)
  printRow(...cells.map((_, at) => (at === 0 ? '---' : '--:')))
}

function printAccuracy(kind, trials, encodings) {
  printHeader(
    'Encoding',
    `Count of ${kind}`,
    ...Object.keys(DETECTORS).map((name) => `${name} (%)`),
  )
  for (const encoding of [...encodings, undefined]) {
    const own = where(trials, encoding ? { kind, encoding } : { kind })
    const byDetector = Object.keys(DETECTORS).map((detector) => where(own, { detector }))
    const shares = byDetector.map((some) => (100 * shareRight(some)).toFixed(1))
    printRow(encoding ?? '**All**', byDetector[0].length, ...shares)
  }
}

function printConfusions(ours) {
  const counts = new Map()
  for (const { encoding, guess } of where(ours, { isRight: false })) {
    const pair = `${encoding} as ${guess}`
    counts.set(pair, (counts.get(pair) ?? 0) + 1)
  }
  printHeader('Confusion', 'Count')
  for (const row of [...counts].toSorted((a, b) => b[1] - a[1]).slice(0, 10)) printRow(...row)
}

const encodings = Object.keys(LOCALES).filter((name) =>
  new RegExp(process.argv[2] ?? '').test(name),
)
if (encodings.length === 0) fail(`No encoding's name matches ${process.argv[2]}`)
console.log(`Text from ${fetchCorpus().join(' and ')}`)
const trials = encodings.flatMap(tryEncoding)
const ours = where(trials, { detector: 'ours' })
for (const kind of KINDS) printAccuracy(kind, trials, encodings)
printConfusions(ours)

const misses = []
printHeader('Input', 'Guesses', 'Confident', 'Confident and wrong')
for (const kind of KINDS) {
  const all = where(ours, { kind })
  const confident = where(all, { confident: true })
  const wrong = where(confident, { isRight: false })
  printRow(kind, all.length, confident.length, wrong.length)
  if (shareRight(all) < LEAST_RIGHT[kind]) misses.push(`too few ${kind} are right`)
  if (wrong.length > confident.length * MOST_CONFIDENT_WRONG) {
    misses.push(`too many confident guesses at ${kind} are wrong`)
  }
}
if (misses.length > 0) fail(`\nMISSED: ${misses.join('; ')}`)
