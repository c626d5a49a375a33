import * as charsets from 'web-encoding-polyfill/charsets'
import { loadInputs } from '../../scripts/detect/evaluation/inputs.js'
import { cutUp, pick } from '../fuzz/inputs.js'
import { detectorTarget } from '../fuzz/targets/detector.js'
import { EDGE_CHARACTERS, resultsOfTarget, seeded, testRecorded } from './record.js'
import { bytesOf, damaged, SOURCES, textOf, UNICODE } from './scraps.js'

const { createCharsetDecoder, detectCharset } = charsets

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

// Not every charset, so that adding one changes no result.
const AMONG = SOURCES.flatMap(({ names }) => names).concat(
  UNICODE,
  'utf-16 utf-32 utf-7 cesu-8 iso-2022-kr cp50222 us-ascii latin1 ibm864 ibm1026 viscii'.split(' '),
)

testRecorded("detecting the fuzzer's inputs", () =>
  resultsOfTarget(detectorTarget({ main: charsets }, AMONG), 3000),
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
