// A reader for each byte format, with the writer whose text it must take.
import { BYTE_CODECS, noise } from '../../support/byte-properties.js'
import { toBytes, toText, unitsOf } from '../inputs.js'
import { holds, outcome, same, sameOnEveryPath } from '../oracles.js'

const STRAYS = [...'= \n\0-_+/:%\\1zZlIO~', '==', '0x', '\xa0', '\u0141', '\u0130', '\ud800', '😀']

const plain = (to, from, rest) => ({
  name: from,
  write: (library, bytes) => library[to](bytes),
  read: (library, text) => library[from](text),
  ...rest,
})
const strict = (format, rest) => plain(`to${format}`, `from${format}`, rest)
const peerOf = (name) => {
  const [, , peer, respell = String] = BYTE_CODECS[name]
  return (text) => peer.decode(respell(text))
}
const withoutPadding = (text) => text.replace(/=+$/, '')
const upper = (text) => withoutPadding(text).toUpperCase()

/** Where a format has `spelling`, it maps all the texts that mean the same bytes to one. */
const FORMATS = [
  strict('Hex', { spelling: upper, peer: peerOf('hex') }),
  strict('Base64', { spelling: withoutPadding }),
  strict('Base64url', { spelling: String, peer: peerOf('base64url') }),
  strict('Base32', { spelling: upper }),
  strict('Base32hex', { spelling: upper }),
  strict('Base32crockford', {
    spelling: (text) => upper(text).replace(/O/g, '0').replace(/[IL]/g, '1'),
  }),
  strict('Base58', { spelling: String, peer: peerOf('base58'), isQuadratic: true }),
  strict('Base58xrp', { spelling: String, peer: peerOf('base58xrp'), isQuadratic: true }),
  strict('Base62x', { spelling: String }),
  strict('Ascii85', { spelling: String }),
  strict('Z85', { spelling: String, fit: (bytes) => bytes.subarray(bytes.length % 4) }),
  strict('Percent'),
  plain('toBase64url', 'fromBase64any'),
  plain('toBase64', 'fromBase64Loose'),
  plain('toBase32', 'fromBase32Loose'),
  plain('toHex', 'fromHexLoose'),
  plain('toBase58checkSync', 'fromBase58checkSync', {
    spelling: String,
    isQuadratic: true,
    isOnNodeOnly: true,
  }),
  ...['Bech32', 'Bech32m'].map((variant) => ({
    name: `from${variant}`,
    write: (library, bytes) => library[`to${variant}`]('key', bytes, Infinity),
    read: (library, text) => library[`from${variant}`](text, Infinity).bytes,
    peer: peerOf(variant.toLowerCase()),
  })),
  {
    name: 'fromSegwitAddress',
    fit: (bytes) => Uint8Array.of(1, 2, ...bytes.subarray(0, 38)),
    write: (library, program) => library.toSegwitAddress({ prefix: 'bc', version: 1, program }),
    read: (library, text) => library.fromSegwitAddress(text).program,
    spelling: upper,
  },
  {
    name: 'fromWifStringSync',
    fit: (bytes) => Uint8Array.from({ length: 32 }, (_, at) => bytes[at]),
    write: (library, privateKey) =>
      library.toWifStringSync({ version: 128, privateKey, compressed: true }),
    read: (library, text) => library.fromWifStringSync(text).privateKey,
    spelling: String,
    isQuadratic: true,
    isOnNodeOnly: true,
  },
]

const isMalformed = (text) => (error) =>
  error.name === 'SyntaxError' && error.position >= 0 && error.position <= text.length

function formatTarget(builds, format) {
  const { main } = builds
  const { name, write, read, spelling, peer, fit = (bytes) => bytes } = format
  const samples = Array.from({ length: 60 }, (_, seed) => noise(1 + (seed % 12), seed))
  const texts = [...samples, new Uint8Array(4)].map((bytes) => write(main, fit(bytes)))
  const attempt = (library, text) => outcome(() => read(library, text), isMalformed(text))
  return {
    group: 'byte-formats',
    name,
    tokens: [...texts, ...STRAYS].filter(Boolean).map(unitsOf),
    isText: true,
    damagedEvery: 5,
    batch: format.isOnNodeOnly ? 1000 : 5000,
    // The manual says that base58 takes quadratic time, and limits its length.
    timings: format.isQuadratic ? 0 : 2,
    call: (units) => attempt(main, toText(units)),
    check(units, draw, isThorough) {
      const text = toText(units)
      const result = attempt(main, text)
      if (result.value && spelling) {
        same('no other spelling is read', spelling(text), spelling(write(main, result.value)))
      }
      if (!isThorough) return

      if (peer) {
        const { value } = outcome(() => peer(text), Boolean)
        same('an independent library agrees', result.value, value)
      }
      const bytes = fit(toBytes(units, draw))
      const written = write(main, bytes)
      same('what was written reads back the same', read(main, written), bytes)
      if (format.isOnNodeOnly) return
      sameOnEveryPath(builds, draw, [result, written], (library) => [
        attempt(library, text),
        write(library, bytes),
      ])
    },
  }
}

/** The readers whose result is not bytes. */
function textTarget({ main }) {
  const pieces = [
    '\\u',
    '\\u{',
    '}',
    '0041',
    'd83d',
    '\\\\',
    '1F600',
    '110000',
    'aGk=',
    'aGVs',
    'é',
  ]
  const unescape = (text) => outcome(() => main.unescapeUnicode(text), isMalformed(text))
  const isRefused = (error) => error.name === 'InvalidCharacterError'
  return {
    group: 'byte-formats',
    name: 'unescapeUnicode, atob and guessFormats',
    tokens: [...pieces, ...pieces, ...STRAYS].map(unitsOf),
    isText: true,
    damagedEvery: 5,
    batch: 5000,
    timings: 5,
    call: (units) => [unescape(toText(units)), outcome(() => main.atob(toText(units)), isRefused)],
    check(units, draw, isThorough) {
      const text = toText(units)
      unescape(text)
      same('what was written reads back the same', unescape(main.escapeUnicode(text)).value, text)
      const { value } = outcome(() => main.atob(text), isRefused)
      holds('atob gives a character for each byte', !/[^\0-\xff]/.test(value ?? ''), value)
      if (isThorough) for (const name of main.guessFormats(text)) main.getFormat(name).decode(text)
    },
  }
}

export const byteFormatTargets = (builds) => [
  ...FORMATS.map((format) => formatTarget(builds, format)),
  textTarget(builds),
]
