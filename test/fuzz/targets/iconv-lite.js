// The `iconv-lite` entry, under the names for which it does more than pass a call on.
import { cutUp, pick, toBytes, unitsOf } from '../inputs.js'
import { same } from '../oracles.js'
import { bytesOfCharset, WORDS, wordsOf } from './tokens.js'

const CHARSETS = wordsOf(
  'utf-8 utf-16 utf-16be utf-32 utf-7 cesu-8 latin1 euc-jp shift_jis gbk big5',
)
/** These decode to digits, and their encoders take nothing else. */
const SPELLINGS = ['base64', 'hex']
const OPTIONS = [undefined, { stripBOM: false }, { addBOM: true }, { addBOM: false }]

function iconvLiteTarget({ main }, name, tokens) {
  const { iconv } = main
  return {
    group: 'iconv-lite',
    name,
    tokens,
    batch: 1000,
    thoroughEvery: 1,
    call: (units, draw) => iconv.encode(iconv.decode(toBytes(units, draw), name), name),
    check(units, draw) {
      const options = pick(draw, OPTIONS)
      const bytes = toBytes(units, draw)
      const decoded = iconv.decode(bytes, name, options)
      const decoder = iconv.getDecoder(name, options)
      const pieces = cutUp(bytes, draw).map((chunk) => decoder.write(chunk))
      // A stream tells the byte order from less of the data, so it may choose the other.
      const orders = /^utf-(16|32)$/.test(name) ? [`${name}le`, `${name}be`] : []
      const wholes = [decoded, ...orders.map((order) => iconv.decode(bytes, order, options))]
      const streamed = pieces.join('') + decoder.end()
      if (!wholes.includes(streamed)) same('chunked equals whole', streamed, decoded)

      const text = SPELLINGS.includes(name) ? decoded : decoded + pick(draw, WORDS)
      const encoder = iconv.getEncoder(name, options)
      const chunks = cutUp(text, draw).map((chunk) => encoder.write(chunk))
      const joined = Buffer.concat([...chunks, encoder.end()])
      // In UTF-7, each chunk closes its last run.
      const view = (encoded) => (name === 'utf-7' ? iconv.decode(encoded, name) : encoded)
      same('chunked equals whole', view(joined), view(iconv.encode(text, name, options)))
    },
  }
}

export const iconvLiteTargets = (builds) => [
  ...CHARSETS.map((name) => iconvLiteTarget(builds, name, bytesOfCharset(builds.main, name))),
  ...SPELLINGS.map((name) => iconvLiteTarget(builds, name, ['aGk=', '6f'].map(unitsOf))),
]
