// What we aim for: ratios within one run, as the geometric mean of the rows that match. Only the
// engines that people run have targets.

export const PEER = '@exodus/bytes'

const againstEngine = (size) => ({
  work: `UTF-8 in chunks of ${size} bytes, against the engine's own decoder`,
  rows: new RegExp(`^chunks of ${size} B, utf-8`),
  peers: ['engine'],
  hermes260318099: 0.85,
})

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
  { work: 'encodeInto a small window', rows: /^encodeInto \d/ },
  {
    work: 'Legacy encoders, against the better of that peer and iconv-lite',
    rows: /^legacy encode/,
    peers: [PEER, 'iconv-lite'],
  },
  { work: 'decodeText, against iconv-lite', rows: /^decodeText, /, peers: ['iconv-lite'] },
  { work: 'encodeText, against iconv-lite', rows: /^encodeText, /, peers: ['iconv-lite'] },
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
]

/** For `repairText` on Node 24. Ten times the input may take twice ten times as long, for noise. */
export const REPAIR_TARGETS = { leastSpeed: 50, mostScans: 3, mostGrowth: 20 }

/** On Node: importing our entry and decoding once, in time ÷ the same with the peer's. */
export const START_UP_TARGETS = [
  { entry: 'encoding-lite', peerEntry: 'encoding-lite', most: 0.7 },
  { entry: 'polyfill', peerEntry: 'encoding', most: 0.8 },
]
