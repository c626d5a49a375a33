// The rows for the one-shot calls of `charsets` and the `iconv-lite` entry, which look their charset up each time.
import iconv from 'iconv-lite'
import { decodeText, encodeText } from 'web-encoding-polyfill/charsets'
import entry from 'web-encoding-polyfill/iconv-lite'
import { isSame } from './measure.js'
import { asBuffer } from './text-libraries.js'
import { flat } from './text-rows.js'

/** Each is a charset, and the sample whose text it is given. */
const CHARSETS = [
  ['utf-8', 'utf-8 rus'],
  ['utf-16le', 'utf-16le rus'],
  ['windows-1252', 'windows-1252 fra'],
  ['windows-1251', 'windows-1251 rus'],
  ['cp850', 'windows-1252 fra'],
  ['shift_jis', 'shift_jis jpn'],
  ['gbk', 'gbk cmn_hans'],
  ['euc-kr', 'euc-kr kor'],
]
const LENGTHS = [16, 200, 12_000]

function inputOf(charset, sample, length) {
  const start = sample.repeat(Math.ceil(length / sample.length)).slice(0, length)
  const bytes = asBuffer(encodeText(start, charset, { unmappable: 'closest' }))
  return { charset, bytes, text: flat(decodeText(bytes, { charset })) }
}

const JOBS = {
  decodeText: ({ charset, bytes, text }) => ({
    size: bytes.length,
    contenders: {
      ours: () => decodeText(bytes, { charset }),
      'iconv-lite': () => iconv.decode(bytes, charset),
    },
    check: (result) => result === text,
  }),
  encodeText: ({ charset, bytes, text }) => ({
    size: bytes.length,
    contenders: {
      ours: () => encodeText(text, charset),
      'iconv-lite': () => iconv.encode(text, charset),
    },
    check: (result) => isSame(result, bytes),
  }),
  'iconv.decode': ({ charset, bytes, text }) => ({
    size: bytes.length,
    contenders: {
      ours: () => entry.decode(bytes, charset),
      'iconv-lite': () => iconv.decode(bytes, charset),
    },
    check: (result) => result === text,
  }),
  'iconv.encode': ({ charset, bytes, text }) => ({
    size: bytes.length,
    contenders: {
      ours: () => entry.encode(text, charset),
      'iconv-lite': () => iconv.encode(text, charset),
    },
    check: (result) => isSame(result, bytes),
  }),
}

export const charsetRows = (samples) =>
  Object.keys(JOBS).flatMap((job) =>
    LENGTHS.flatMap((length) =>
      CHARSETS.map(([charset, sample]) => ({
        name: `${job}, ${charset}, ${length} characters`,
        prepare: () => JOBS[job](inputOf(charset, samples[sample], length)),
      })),
    ),
  )
