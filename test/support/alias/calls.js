// How to call each export of @exodus/bytes. `args` makes good arguments from a seeded source, some
// of which the comparison then spoils. `use` puts a returned function or object to work.
import { createHash } from 'node:crypto'
import * as base32 from '@exodus/bytes/base32.js'
import * as base58 from '@exodus/bytes/base58.js'
import { toBase58checkSync } from '@exodus/bytes/base58check.js'
import * as base64 from '@exodus/bytes/base64.js'
import * as bech32 from '@exodus/bytes/bech32.js'
import { toHex } from '@exodus/bytes/hex.js'

const FORMATS = [undefined, 'uint8', 'buffer', 'arraybuffer']
const UTF16_FORMATS = [undefined, 'uint16', 'uint8-le', 'uint8-be']
const FLAGS = [undefined, true, false]

export const SINGLE_BYTE = [
  ...[1, 2, 3, 4, 5, 6, 7, 8, '8-i', 9, 10, 11, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
]
const MULTI_BYTE = ['gbk', 'gb18030', 'big5', 'euc-jp', 'iso-2022-jp', 'shift_jis', 'euc-kr']
const OTHER_NAMES = ['utf-8', 'utf-16le', 'utf-16be', 'replacement']
const OTHER_LABELS = ['latin1', ' SJIS\n', 'UTF-8', 'utf-16', 'iso-2022-kr', 'KOI8-R', 'Big5']
const NON_LABELS = ['iso-8859-12', '\u212aoi8-r', '\xa0gbk', '__proto__', 'constructor']

const label = ({ pick }, likely = OTHER_NAMES) =>
  pick(pick([likely, likely, likely, SINGLE_BYTE, MULTI_BYTE, OTHER_LABELS, NON_LABELS]))

const anyView = ({ pick, bytes, below }) => {
  const { buffer } = Uint8Array.from(bytes(8 * below(4) + 8))
  return pick([
    bytes(),
    bytes(),
    new Uint16Array(buffer, 2),
    new DataView(buffer, 1),
    new Float64Array(buffer),
  ])
}
const bufferSource = (s) => s.pick([anyView(s), s.bytes(), Uint8Array.from(s.bytes()).buffer])

const prefix = ({ pick }) =>
  pick(['a', 'bc', 'bc', 'a1b', '?', 'BC', 'Bc', '', 'é', 'a b', 'x'.repeat(84)])
const limit = ({ pick }) => pick([undefined, undefined, 20, 90, 1023])
const bech32Text = (s, write) =>
  s.damaged(write(s.pick(['a', 'bc', 'a1b', '?', 'x'.repeat(84)]), s.bytes(), 1023))

function wifText(s) {
  const flag = s.pick([[], [], [1], [1], [0], [1, 1]])
  const key = s.bytes(s.pick([32, 32, 32, 31]))
  return s.damaged(toBase58checkSync(Uint8Array.of(s.pick([0x80, 0x80, 0]), ...key, ...flag)))
}

function utf16Input(s) {
  const format = s.pick(UTF16_FORMATS)
  const units = () => Uint16Array.from(s.text().split(''), (unit) => unit.charCodeAt(0))
  return [format?.startsWith('uint8') ? s.bytes() : units(), format]
}

const hash = (bytes) => createHash('sha1').update(bytes).digest()

export async function pipe({ readable, writable }, chunks) {
  const writer = writable.getWriter()
  // A failure shows on the readable side too.
  for (const chunk of chunks) writer.write(chunk).catch(() => {})
  writer.close().catch(() => {})
  const output = []
  for await (const chunk of readable) output.push(chunk)
  return output
}

const attributes = ({ encoding, fatal, ignoreBOM }) => ({ encoding, fatal, ignoreBOM })
const decoderArgs = (s) => [label(s), s.options({ fatal: FLAGS, ignoreBOM: FLAGS })]
const ofBytes = { args: (s) => [s.bytes()] }
const ofText = { args: (s) => [s.text()] }
const textEncoder = (names) => ({
  args: (s) => [label(s, names), s.options({ mode: ['fatal', 'fatal', 'html'] })],
  use: (encode, s, call) => call('encode', encode, [s.text()]),
})

/** Calls that share a line are given the same kind of arguments. */
const GROUPS = {
  'typedView typedCopyBytes': { args: (s) => [anyView(s), s.pick(FORMATS)] },
  'toHex toBase58 toBase58xrp toBase58check toBase58checkSync toBigInt crc32': ofBytes,
  'utf8toString utf8toStringLoose latin1toString windows1252toString': ofBytes,
  'latin1fromString windows1252fromString isomorphicEncode': ofText,
  'toBase64 toBase64url toBase32 toBase32hex toBase32crockford': {
    args: (s) => [s.bytes(), s.options({ padding: FLAGS })],
  },
  'utf8fromString utf8fromStringLoose': { args: (s) => [s.text(), s.pick(FORMATS)] },
  'utf16fromString utf16fromStringLoose': { args: (s) => [s.text(), s.pick(UTF16_FORMATS)] },
  'utf16toString utf16toStringLoose': { args: utf16Input },
  fromBigInt: {
    args: (s) => [
      BigInt(`0x0${toHex(s.bytes(s.below(6)))}`) * s.pick([1n, 1n, 1n, -1n]),
      { length: s.orOdd(s.below(8)), ...s.options({ format: FORMATS }) },
    ],
  },
  'toBech32 toBech32m': { args: (s) => [prefix(s), s.bytes(), limit(s)] },
  'fromBech32 getPrefix': { args: (s) => [bech32Text(s, bech32.toBech32), limit(s)] },
  fromBech32m: { args: (s) => [bech32Text(s, bech32.toBech32m), limit(s)] },
  'toWifString toWifStringSync': {
    args: (s) => [
      {
        version: s.orOdd(s.pick([0x80, 0, 0xff])),
        privateKey: s.orOdd(s.bytes(s.pick([32, 32, 32, 33]))),
        compressed: s.orOdd(s.pick(FLAGS)),
      },
    ],
  },
  'fromWifString fromWifStringSync': { args: (s) => [wifText(s), s.pick([undefined, 0x80, 0])] },
  makeBase58check: {
    args: (s) => [s.pick([hash, async (bytes) => hash(bytes)]), s.pick([hash, undefined])],
    async use(codec, s, call) {
      for (const suffix of 'encodeSync' in codec ? ['', 'Sync'] : ['']) {
        const bytes = s.bytes()
        const text = base58.toBase58(Uint8Array.of(...bytes, ...hash(bytes).subarray(0, 4)))
        await call(`encode${suffix}`, codec[`encode${suffix}`], [bytes])
        await call(`decode${suffix}`, codec[`decode${suffix}`], [s.damaged(text), s.pick(FORMATS)])
      }
    },
  },
  createSinglebyteDecoder: {
    args: (s) => [label(s, SINGLE_BYTE), s.pick(FLAGS)],
    use: (decode, s, call) => call('decode', decode, [s.bytes()]),
  },
  createMultibyteDecoder: {
    args: (s) => [label(s, MULTI_BYTE), s.pick(FLAGS)],
    async use(decode, s, call) {
      for (let left = 4; left > 0; left--) await call('decode', decode, [s.bytes(), s.pick(FLAGS)])
    },
  },
  createSinglebyteEncoder: textEncoder(SINGLE_BYTE),
  createMultibyteEncoder: textEncoder(MULTI_BYTE),
  'labelToName normalizeEncoding': { args: (s) => [label(s)] },
  'getBOMEncoding isomorphicDecode': { args: (s) => [bufferSource(s)] },
  legacyHookDecode: { args: (s) => [bufferSource(s), label(s)] },
  percentEncodeAfterEncoding: {
    args: (s) => [label(s), s.text(), s.pick(['', ' "#<>', '%&+', 'ba', '  ', 'é']), s.pick(FLAGS)],
  },
  TextDecoder: {
    args: decoderArgs,
    async use(decoder, s, call) {
      await call('attributes', () => attributes(decoder), [])
      for (let left = 4; left > 0; left--) {
        const args = [bufferSource(s), s.options({ stream: FLAGS })]
        await call('decode', decoder.decode.bind(decoder), args)
      }
    },
  },
  TextEncoder: {
    args: () => [],
    async use(encoder, s, call) {
      await call('attributes', () => attributes(encoder), [])
      await call('encode', encoder.encode.bind(encoder), [s.text()])
      await call('encodeInto', encoder.encodeInto.bind(encoder), [s.text(), s.bytes()])
    },
  },
  TextDecoderStream: {
    args: decoderArgs,
    async use(stream, s, call) {
      await call('attributes', () => attributes(stream), [])
      await call('pipe', (...chunks) => pipe(stream, chunks), [bufferSource(s), bufferSource(s)])
    },
  },
  TextEncoderStream: {
    args: () => [],
    use: (stream, s, call) =>
      call('pipe', (...chunks) => pipe(stream, chunks), [s.text(), s.text()]),
  },
}

const paddedReader = (...writers) => ({
  args: (s) => [
    s.damaged(s.pick(writers)(s.bytes(), { padding: s.pick(FLAGS) })),
    s.options({ format: FORMATS, padding: [...FLAGS, 'both'] }),
  ],
})
const plainReader = (write) => ({ args: (s) => [s.damaged(write(s.bytes())), s.pick(FORMATS)] })

export const CALLS = {
  ...Object.fromEntries(
    Object.entries(GROUPS).flatMap(([names, call]) => names.split(' ').map((name) => [name, call])),
  ),
  fromBase64: paddedReader(base64.toBase64),
  fromBase64url: paddedReader(base64.toBase64url),
  fromBase64any: paddedReader(base64.toBase64, base64.toBase64url),
  fromBase32: paddedReader(base32.toBase32),
  fromBase32hex: paddedReader(base32.toBase32hex),
  fromBase32crockford: paddedReader(base32.toBase32crockford),
  fromHex: plainReader(toHex),
  fromBase58: plainReader(base58.toBase58),
  fromBase58xrp: plainReader(base58.toBase58xrp),
  fromBase58check: plainReader(toBase58checkSync),
  fromBase58checkSync: plainReader(toBase58checkSync),
}
