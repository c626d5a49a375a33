// The rows for text. Each is a name, and how to prepare its input and its contenders.
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { isSame } from './measure.js'
import { contendersFor, textLibraries } from './text-libraries.js'

const SIZES = {
  '16 B': 16,
  '1 KB': 1000,
  '3 KB': 3000,
  '12 KB': 12_000,
  '24 KB': 24_000,
  '10 MB': 1e7,
}

/** Samples are named "label language", with "+markup" where the HTML is left in. */
const words = (text) => text.trim().split(/\s*,\s*/)
const CORE = words('utf-8 ascii, utf-8 rus, utf-16le rus, windows-1251 rus, shift_jis jpn')
const UTF8 = words('utf-8 ascii, utf-8 fra, utf-8 rus, utf-8 jpn')
const SINGLE_BYTE = words('windows-1252 fra, windows-1251 rus')
const MULTI_BYTE = words(`shift_jis jpn, euc-jp jpn, iso-2022-jp jpn, gbk cmn_hans, big5 cmn_hant,
  euc-kr kor`)
const WITH_MARKUP = words(`utf-8 jpn+markup, windows-1252 fra+markup, windows-1251 rus+markup,
  shift_jis jpn+markup, gbk cmn_hans+markup`)

const LEGACY_ASCII = words('windows-1252 ascii, shift_jis ascii')

const PROSE = [
  ...UTF8,
  'utf-16le rus',
  'utf-16be jpn',
  ...SINGLE_BYTE,
  ...MULTI_BYTE,
  ...WITH_MARKUP,
]

export const SAMPLES = [...PROSE, ...LEGACY_ASCII, 'utf-8 tha']

export const flat = (text) => JSON.parse(JSON.stringify(text))

/** About `size` bytes of a sample, as text and as bytes. */
export function cut(samples, sample, size) {
  const [label] = sample.split(' ')
  const encoder = createEncoder(label)
  const whole = samples[sample]
  const length = Math.round((size * whole.length) / encoder.encode(whole).length)
  const text = flat(whole.repeat(Math.ceil(length / whole.length)).slice(0, length))
  return { label, text, bytes: encoder.encode(text) }
}

/** Prose cannot show that a UTF-16 decoder skips its checks, so each must also pass this. */
const checksSurrogates = (name, label) =>
  textLibraries[name].decode(label, Uint8Array.of(0xdc, 0xdc))() === '\ufffd'

export const decodingCheck = (label, text) => (result, name) =>
  result === text && (!label.startsWith('utf-16') || checksSurrogates(name, label))

const decoding = (job, { label, text, bytes }, input = bytes) => ({
  size: bytes.length,
  contenders: { ...contendersFor(job, label, input), copy: () => bytes.slice() },
  check: decodingCheck(label, text),
})

const encoding = (actions, bytes) => ({
  size: bytes.length,
  contenders: { ...actions, copy: () => bytes.slice() },
  check: (result) => isSame(result, bytes),
})

/** Each chunk has a buffer of its own, as one from a network does, unless `cut` makes views. */
export function chunksOf(bytes, length, cut = 'slice') {
  const count = Math.ceil(bytes.length / length)
  return Array.from({ length: count }, (_, at) => bytes[cut](at * length, (at + 1) * length))
}

/** One bad sequence after every hundred characters. */
function damaged({ label, text }) {
  const bad = label.startsWith('utf-16') ? [0xdc, 0xdc] : [0xff]
  const pieces = text.match(/[^]{1,100}/g)
  const bytes = pieces.flatMap((piece) => [...createEncoder(label).encode(piece), ...bad])
  return { label, text: `${pieces.join('\ufffd')}\ufffd`, bytes: Uint8Array.from(bytes) }
}

function encodingInto({ text, bytes }, room) {
  const window = new Uint8Array(room)
  const fitting = new TextDecoder().decode(bytes.subarray(0, room), { stream: true })
  const expected = createEncoder('utf-8').encode(fitting)
  return {
    size: expected.length,
    contenders: contendersFor('encodeInto', text, window),
    check({ read, written }) {
      const isRight = read === fitting.length && isSame(window.subarray(0, written), expected)
      window.fill(0)
      return isRight
    },
  }
}

const JOBS = {
  decode: (input) => decoding('decode', input),
  'new decoder': (input) => decoding('decodeAfresh', input),
  'chunks of 1400 B': (input) => decoding('decodeChunks', input, chunksOf(input.bytes, 1400)),
  'chunks of 200 B': (input) => decoding('decodeChunks', input, chunksOf(input.bytes, 200)),
  'views of 200 B': (input) =>
    decoding('decodeChunks', input, chunksOf(input.bytes, 200, 'subarray')),
  'views of 16 B': (input) =>
    decoding('decodeChunks', input, chunksOf(input.bytes, 16, 'subarray')),
  'chunks of 16 B': (input) => decoding('decodeChunks', input, chunksOf(input.bytes, 16)),
  fatal: (input) => decoding('decodeFatally', input),
  damaged: (input) => decoding('decode', damaged(input)),
  encode: ({ text, bytes }) => encoding(contendersFor('encode', text), bytes),
  'encodeInto 256 B': (input) => encodingInto(input, 256),
  'encodeInto 4 KB': (input) => encodingInto(input, 4096),
  'encodeInto whole': (input) => encodingInto(input, input.bytes.length),
  'legacy encode': ({ label, text, bytes }) =>
    encoding(contendersFor('encodeLegacy', label, text), bytes),
}

JOBS['late accent encode'] = ({ label, text }) => {
  const accented = flat(`${text}é`)
  return JOBS['legacy encode']({
    label,
    text: accented,
    bytes: createEncoder(label).encode(accented),
  })
}

/** A program that reads two encodings in turn must not pay for changing tables. */
JOBS['alternating with gbk'] = (input) => {
  const otherText = '\u4eba\u4eba\u751f\u800c\u81ea\u7531'.repeat(
    Math.ceil(input.bytes.length / 12),
  )
  const otherBytes = createEncoder('gbk').encode(otherText)
  const others = contendersFor('decode', 'gbk', otherBytes)
  const inTurn = Object.entries(contendersFor('decode', input.label, input.bytes))
    .filter(([name, decode]) => decode && others[name])
    .map(([name, decode]) => [
      name,
      () => (others[name]().length === otherText.length ? decode() : ''),
    ])
  return {
    size: input.bytes.length + otherBytes.length,
    contenders: Object.fromEntries(inTurn),
    check: (result) => result === input.text,
  }
}

/** An engine compiles shared code for the encodings that it has seen go through it. */
JOBS['after many encodings'] = (input, samples) => {
  for (const sample of PROSE) {
    const { label, bytes } = cut(samples, sample, 16)
    for (const decode of Object.values(contendersFor('decode', label, bytes))) {
      for (let count = 0; decode && count < 2000; count++) decode()
    }
  }
  return JOBS.decode(input)
}

// These meet no table, so they have names that keep them out of the targets' means.
JOBS['ASCII decode'] = JOBS.decode
JOBS['ASCII encode'] = JOBS['legacy encode']

const PLAN = [
  ['decode', PROSE, '24 KB'],
  ['decode', [...CORE, 'utf-8 jpn'], '16 B', '1 KB'],
  ['decode', CORE, '10 MB'],
  ['new decoder', ['utf-8 ascii', 'windows-1252 fra', 'shift_jis jpn'], '16 B'],
  ['alternating with gbk', ['windows-1251 rus', 'shift_jis jpn'], '1 KB'],
  ['chunks of 1400 B', [...CORE, 'utf-8 jpn'], '24 KB'],
  ['chunks of 200 B', ['utf-8 ascii', 'utf-8 jpn'], '24 KB'],
  ['views of 200 B', ['utf-8 ascii', 'utf-8 jpn'], '24 KB'],
  ['chunks of 16 B', ['utf-8 ascii', 'utf-8 jpn', 'shift_jis jpn'], '1 KB'],
  ['views of 16 B', ['utf-8 ascii', 'utf-8 jpn'], '1 KB'],
  ['fatal', ['utf-8 ascii', 'utf-8 rus'], '16 B', '24 KB'],
  ['fatal', ['utf-16le rus', 'windows-1251 rus', 'shift_jis jpn'], '24 KB'],
  ['damaged', ['utf-8 fra', 'utf-8 rus', 'utf-16le rus', 'shift_jis jpn'], '24 KB'],
  ['encode', UTF8, '16 B', '1 KB', '24 KB'],
  ['encode', ['utf-8 rus'], '10 MB'],
  ['encodeInto 256 B', ['utf-8 ascii', 'utf-8 jpn'], '24 KB'],
  ['encodeInto 4 KB', ['utf-8 ascii', 'utf-8 jpn'], '24 KB'],
  ['encodeInto 4 KB', ['utf-8 ascii'], '3 KB', '12 KB'],
  ['encodeInto whole', ['utf-8 rus'], '16 B', '24 KB'],
  ['legacy encode', [...SINGLE_BYTE, ...MULTI_BYTE], '24 KB'],
  ['legacy encode', ['windows-1251 rus', 'shift_jis jpn'], '16 B', '1 KB', '10 MB'],
  ['after many encodings', ['utf-8 ascii', 'utf-8 tha'], '16 B'],
  ['ASCII decode', LEGACY_ASCII, '24 KB'],
  ['ASCII encode', LEGACY_ASCII, '24 KB'],
  ['late accent encode', ['windows-1252 ascii'], '24 KB'],
]

export const textRows = (samples) =>
  PLAN.flatMap(([job, names, ...sizes]) =>
    sizes.flatMap((size) =>
      names.map((sample) => ({
        name: `${job}, ${sample}, ${size}`,
        prepare: () => JOBS[job](cut(samples, sample, SIZES[size]), samples),
      })),
    ),
  )
