import * as charsets from 'web-encoding-polyfill/charsets'
import { loadInputs } from '../../scripts/detect/evaluation/inputs.js'
import { proseOf } from '../../scripts/lib/prose.js'
import { cutUp, pick } from '../fuzz/inputs.js'
import { detectorTarget } from '../fuzz/targets/detector.js'
import { EDGE_CHARACTERS, resultsOfTarget, seeded, testRecorded } from './record.js'

const { createCharsetDecoder, detectCharset, encodeText } = charsets

const SOURCES = Object.entries({
  eng: 'windows-1252 ibm037',
  fra: 'windows-1252 macintosh ibm850 ibm500',
  pol: 'windows-1250 ibm852',
  tur: 'windows-1254',
  vie: 'windows-1258',
  rus: 'windows-1251 koi8-r ibm866',
  ell_monotonic: 'windows-1253',
  heb: 'windows-1255',
  arb: 'windows-1256',
  tha: 'windows-874',
  jpn: 'shift_jis euc-jp iso-2022-jp',
  cmn_hans: 'gb18030',
  cmn_hant: 'big5',
  kor: 'euc-kr',
}).map(([language, names]) => ({ prose: proseOf(language), names: names.split(' ') }))

const UNICODE = ['utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'utf-32le']
const STRAYS = ['', '', '', ' 12 ', '7', '’s', '“', '…', '€', '°', '/', '\n', '\t', '\0', '\x1b[0m']

function textOf({ prose }, draw, longest) {
  const start = draw(prose.length - longest)
  const text = prose.slice(start, start + 1 + draw(longest))
  const at = draw(text.length + 1)
  const amended = text.slice(0, at) + pick(draw, STRAYS) + text.slice(at)
  return draw(8) === 0 ? amended.toUpperCase() : amended
}

const bytesOf = (text, charset) => encodeText(text, charset, { unmappable: 'replace' })

function damaged(bytes, draw) {
  if (draw(6) === 0) bytes[draw(bytes.length)] = draw(256)
  return draw(6) === 0 ? bytes.subarray(0, -1) : bytes
}

testRecorded('detecting the tables, names and code of the evaluation', () =>
  loadInputs('tuning', [])
    // Compressed data depends on the version of zlib.
    .filter(({ group }, at) => group !== 'binary' && at % 3 === 0)
    .map(({ bytes, language }, at) => detectCharset(bytes, { locale: at % 5 ? null : language })),
)

testRecorded('detecting scraps of prose', () =>
  seeded(6000, (draw) => {
    const source = pick(draw, SOURCES)
    const text = textOf(source, draw, pick(draw, [4, 12, 40, 200]))
    const bytes = bytesOf(text, pick(draw, draw(3) ? source.names : UNICODE))
    return detectCharset(damaged(bytes, draw))
  }),
)

testRecorded('detecting odd characters', () =>
  EDGE_CHARACTERS.map((character, at) => {
    const text = at % 3 ? `a ${character}b` : character.repeat(2)
    return ['utf-8', 'utf-16le'].map((charset) => detectCharset(bytesOf(text, charset)))
  }),
)

testRecorded("detecting the fuzzer's inputs", () =>
  resultsOfTarget(detectorTarget({ main: charsets }), 3000),
)

testRecorded('detecting mixed rows by the chunk', () =>
  seeded(800, (draw) => {
    const source = pick(draw, SOURCES)
    const names = [pick(draw, source.names), 'utf-8', 'us-ascii']
    const rows = Array.from({ length: 1 + draw(6) }, () =>
      bytesOf(`${textOf(source, draw, 60)}\n`, pick(draw, names)),
    )
    const decoder = createCharsetDecoder({
      fallback: pick(draw, [undefined, 'windows-1252']),
      lookahead: pick(draw, [undefined, 16, 100]),
    })
    const chunks = cutUp(Uint8Array.from(Buffer.concat(rows)), draw)
    const steps = chunks.map((chunk) => [decoder.decode(chunk, { stream: true }), decoder.charset])
    return [steps, decoder.decode(), decoder.detection]
  }),
)

testRecorded('detecting files that are longer than the sample', () =>
  seeded(24, (draw) => {
    const source = pick(draw, SOURCES)
    const names = [pick(draw, source.names), 'utf-8']
    const bulk = bytesOf(source.prose.repeat(20), pick(draw, names))
    const tail = bytesOf(textOf(source, draw, 200), pick(draw, names))
    const fallback = pick(draw, [undefined, 'windows-1252'])
    return detectCharset(Buffer.concat([bulk, tail]), { fallback })
  }),
)
