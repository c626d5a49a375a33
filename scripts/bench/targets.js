// What we aim for: ratios within one run, as the geometric mean of the rows that match. Only the
// engines that people run have targets.

export const PEER = '@exodus/bytes'

const againstEngine = (size) => ({
  work: `UTF-8 in chunks of ${size} bytes, against the engine's own decoder`,
  rows: new RegExp(`^chunks of ${size} B, utf-8`),
  peers: ['engine'],
  hermes260318099: 0.85,
})

/** Ordinary inputs on which it is easy to be slow. */
const AWKWARD_CASES = [
  ...['few unmappables', 'most unmappable'].map((kind) => ({
    work: `Encoding with "?" for ${kind}, against iconv-lite`,
    rows: new RegExp(`^sweep, .*encode, ${kind}`),
    peers: ['iconv-lite'],
    node24: 1,
  })),
  {
    work: "encodeInto 4 KB, for 3 or 12 KB of ASCII, against the engine's own",
    rows: /^encodeInto 4 KB, utf-8 ascii, (3|12) KB/,
    peers: ['engine'],
    hermesV1: 0.8,
  },
  { work: 'UTF-16 with many lone surrogates', rows: /^damaged, utf-16/, hermesV1: 0.8 },
  {
    work: 'Shift_JIS or GBK that is all or mostly ASCII',
    rows: /^sweep, (shift_jis|gbk), decode, (all ASCII|a foreign word)/,
    chromium: 0.8,
  },
  { work: '16 bytes of UTF-8, after many encodings', rows: /^after many/, node24: 1 },
  {
    work: "UTF-8 in views of 16 or 200 bytes, against the engine's own decoder",
    rows: /^views of/,
    peers: ['engine'],
    hermes260318099: 0.85,
  },
  {
    work: 'ASCII in chunks of 200 bytes, against iconv-lite',
    rows: /^chunks of 200 B, utf-8 ascii/,
    peers: ['iconv-lite'],
    node24: 0.8,
  },
  {
    work: "Japanese UTF-8 in chunks of 200 bytes, against the engine's own decoder",
    rows: /^chunks of 200 B, utf-8 jpn/,
    peers: ['engine'],
    chromium: 0.8,
  },
]

export const TARGETS = [
  {
    work: 'Decode and encode, short and long',
    rows: /^(decode|encode), .*, (16 B|1 KB|24 KB|10 MB)$/,
    node24: 1.9,
    hermesV1: 1.2,
    hermes260318099: 1.2,
  },
  { work: 'UTF-8 decode of Cyrillic or CJK, 24 KB', rows: /^decode, utf-8 (rus|jpn), 24 KB/ },
  { work: 'Single-byte decode, 24 KB', rows: /^decode, windows.*24 KB/ },
  { work: 'Multi-byte decode, 24 KB', rows: /^decode, (?!utf|windows).*24 KB/ },
  { work: 'New decoder and a short decode', rows: /^new decoder/ },
  { work: 'encodeInto a small window', rows: /^encodeInto \d.*24 KB/ },
  {
    work: 'Legacy encoders, against the better of that peer and iconv-lite',
    rows: /^legacy encode/,
    peers: [PEER, 'iconv-lite'],
  },
  {
    work: 'decodeText, against iconv-lite',
    rows: /^decodeText, /,
    peers: ['iconv-lite'],
    node24: 2.5,
  },
  {
    work: 'encodeText, against iconv-lite',
    rows: /^encodeText, /,
    peers: ['iconv-lite'],
    node24: 1.4,
  },
  {
    work: "The iconv-lite entry's decode, against iconv-lite",
    rows: /^iconv\.decode, /,
    peers: ['iconv-lite'],
    node24: 2,
  },
  {
    work: "The iconv-lite entry's encode, against iconv-lite",
    rows: /^iconv\.encode, /,
    peers: ['iconv-lite'],
    node24: 1.3,
  },
  { work: 'Byte codecs', rows: /^(to|from) / },
  {
    work: 'Detection, against jschardet',
    rows: /^detect, /,
    peers: ['jschardet'],
    node24: 5,
  },
  ...[16, 200, 1400].map(againstEngine),
  ...AWKWARD_CASES,
]

/** A row of the sweep that is slower than this, beside the best library, is a cliff. */
export const CLIFF = 0.7

/** For `repairText` on Node 24. Ten times the input may take twice ten times as long, for noise. */
export const REPAIR_TARGETS = { leastSpeed: 50, mostScans: 3, mostGrowth: 20 }

/** On Node: importing our entry and decoding once, in time ÷ the same with the peer's. */
export const START_UP_TARGETS = [
  { entry: 'encoding-lite', peerEntry: 'encoding-lite', most: 0.7 },
  { entry: 'polyfill', peerEntry: 'encoding', most: 0.8 },
]
