// The rows for guessing an encoding by content.
import { TextDecoder } from 'web-encoding-polyfill'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { asBuffer } from './text-libraries.js'
import { cut } from './text-rows.js'

const SIZES = { '60 B': 60, '1 KB': 1000, '24 KB': 24_000 }
const PLAN = [
  ['utf-8 rus', '1 KB', '24 KB'],
  ['windows-1252 fra', '60 B', '1 KB', '24 KB'],
  ['windows-1251 rus', '60 B', '1 KB', '24 KB'],
  ['shift_jis jpn', '60 B', '1 KB', '24 KB'],
  ['gbk cmn_hans', '24 KB'],
]

function detecting({ text, bytes }, { jschardet, chardet }) {
  const buffer = asBuffer(bytes)
  return {
    size: bytes.length,
    contenders: {
      ours: () => detectEncoding(bytes).encoding,
      jschardet: jschardet && (() => String(jschardet.detect(buffer).encoding)),
      chardet: chardet && (() => String(chardet.detect(buffer))),
    },
    // The others are timed even where they guess wrong. `npm run detect:evaluate` counts that.
    check: (result, name) => name !== 'ours' || new TextDecoder(result).decode(bytes) === text,
  }
}

/** `peers` has the other detectors on Node alone, as their main files import Node's modules. */
export const detectionRows = (samples, peers = {}) =>
  PLAN.flatMap(([sample, ...sizes]) =>
    sizes.map((size) => ({
      name: `detect, ${sample}, ${size}`,
      prepare: () => detecting(cut(samples, sample, SIZES[size]), peers),
    })),
  )
