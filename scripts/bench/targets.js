// What we aim for: ratios to a peer in the same run, as the geometric mean of the rows that match.

export const PEER = '@exodus/bytes'

export const TARGETS = [
  {
    work: 'Decode and encode, short and long',
    rows: /^(decode|encode), .*, (16 B|1 KB|24 KB|10 MB)$/,
    node20: 2,
    hermes: 1.4,
  },
  {
    work: 'UTF-8 decode of Cyrillic or CJK, 24 KB',
    rows: /^decode, utf-8 (rus|jpn), 24 KB/,
    node20: 6,
    hermes: 1,
  },
  { work: 'Single-byte decode, 24 KB', rows: /^decode, windows.*24 KB/, node20: 2.5, hermes: 1.2 },
  {
    work: 'Multi-byte decode, 24 KB',
    rows: /^decode, (?!utf|windows).*24 KB/,
    node20: 2,
    hermes: 1.4,
  },
  { work: 'New decoder and a short decode', rows: /^new decoder/, node20: 4, hermes: 2 },
  { work: 'encodeInto a small window', rows: /^encodeInto \d/, node20: 8, hermes: 2 },
  {
    work: 'Legacy encoders, against the better of that peer and iconv-lite',
    rows: /^legacy encode/,
    peers: [PEER, 'iconv-lite'],
    node20: 1.5,
    hermes: 1.2,
  },
  { work: 'Byte codecs', rows: /^(to|from) /, node20: 1.3, hermes: 1.3 },
]
