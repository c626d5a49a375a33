// The rows for the byte codecs.
import * as exodus32 from '@exodus/bytes/base32.js'
import * as exodus58 from '@exodus/bytes/base58.js'
import * as exodus64 from '@exodus/bytes/base64.js'
import * as exodusBech32 from '@exodus/bytes/bech32.js'
import * as exodusHex from '@exodus/bytes/hex.js'
import * as scure from '@scure/base'
import base64js from 'base64-js'
import { Buffer } from 'buffer'
import * as base32 from 'web-encoding-polyfill/base32'
import * as base58 from 'web-encoding-polyfill/base58'
import * as base64 from 'web-encoding-polyfill/base64'
import * as bech32 from 'web-encoding-polyfill/bech32'
import * as hex from 'web-encoding-polyfill/hex'
import { isSame } from './measure.js'

const SIZES = { '32 B': 32, '16 KB': 16_000, '10 MB': 1e7 }

const named = (name) => (library) => [library[`to${name}`], library[`from${name}`]]
const ofScure = ({ encode, decode }) => [encode, decode]

// Buffer and base64-js check nothing as they decode, so they stand as limits and are not ranked.
const ofBuffer = (format) => [
  (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(format),
  (text) => Buffer.from(text, format),
]

const ofBech32 = ({ toBech32, fromBech32 }) => [
  (bytes) => toBech32('key', bytes),
  (text) => fromBech32(text).bytes,
]

function format(adapt, ours, exodus, others) {
  return {
    ours: adapt(ours),
    '@exodus/bytes': adapt(exodus),
    '@scure/base': undefined,
    Buffer: undefined,
    'base64-js': undefined,
    ...others,
  }
}

const FORMATS = {
  hex: format(named('Hex'), hex, exodusHex, {
    '@scure/base': ofScure(scure.hex),
    Buffer: ofBuffer('hex'),
  }),
  base64: format(named('Base64'), base64, exodus64, {
    '@scure/base': ofScure(scure.base64),
    Buffer: ofBuffer('base64'),
    'base64-js': [base64js.fromByteArray, base64js.toByteArray],
  }),
  base32: format(named('Base32'), base32, exodus32, { '@scure/base': ofScure(scure.base32nopad) }),
  base58: format(named('Base58'), base58, exodus58, { '@scure/base': ofScure(scure.base58) }),
  bech32: format(ofBech32, bech32, exodusBech32, {
    '@scure/base': [
      (bytes) => scure.bech32.encodeFromBytes('key', bytes),
      (text) => scure.bech32.decodeToBytes(text).bytes,
    ],
  }),
}

const SIZES_OF = { base58: ['32 B', '16 KB'], bech32: ['32 B'] }

/** Beyond these sizes a library refuses, or takes minutes and gigabytes. */
const isOutOfReach = (library, name, size) =>
  library === '@scure/base' && size > (name === 'base58' ? 1000 : 1e6)

function prepare(name, size, isDecoding) {
  const bytes = new Uint8Array(size).map((_, at) => Math.imul(at + 1, 0x9e3779b1) >>> 24)
  const text = JSON.parse(JSON.stringify(FORMATS[name].ours[0](bytes)))
  const input = isDecoding ? text : bytes
  const contenders = {}
  for (const [library, codec] of Object.entries(FORMATS[name])) {
    const convert = !isOutOfReach(library, name, size) && codec?.[isDecoding ? 1 : 0]
    contenders[library] = convert ? () => convert(input) : undefined
  }
  const unranked = isDecoding ? ['Buffer', 'base64-js'] : []
  return {
    size,
    contenders,
    unranked,
    check: (result) => isSame(result, isDecoding ? bytes : text),
  }
}

export const byteRows = Object.keys(FORMATS).flatMap((name) =>
  (SIZES_OF[name] ?? Object.keys(SIZES)).flatMap((size) =>
    ['to', 'from'].map((direction) => ({
      name: `${direction} ${name}, ${size}`,
      prepare: () => prepare(name, SIZES[size], direction === 'from'),
    })),
  ),
)
