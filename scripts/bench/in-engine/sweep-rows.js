// The sweep for cliffs: input that is awkward but real, in a charset or two of every family.
import iconv from 'iconv-lite'
import { labelToName } from 'web-encoding-polyfill'
import {
  createCharsetDecoder,
  createCharsetEncoder,
  decodeText,
  encodeText,
} from 'web-encoding-polyfill/charsets'
import { PEER } from '../targets.js'
import { isSame } from './measure.js'
import { contendersFor } from './text-libraries.js'
import { chunksOf, decodingCheck, flat } from './text-rows.js'

const LENGTH = 12_000
const STREAM = { stream: true }
const REPLACE = { unmappable: 'replace' }

/** Each is a charset, the sample whose text it is given, and bytes that are bad in it, if any are. */
const CHARSETS = [
  ['utf-8', 'utf-8 rus', [0xff]],
  ['utf-16le', 'utf-8 rus', [0xdc, 0xdc]],
  ['utf-16be', 'utf-8 jpn', [0xdc, 0xdc]],
  ['utf-32le', 'utf-8 rus', [0xff, 0xff, 0xff, 0xff]],
  ['windows-1252', 'windows-1252 fra'],
  ['windows-1251', 'windows-1251 rus'],
  ['windows-1257', 'windows-1252 fra', [0xa1]],
  ['shift_jis', 'shift_jis jpn', [0xff]],
  ['gbk', 'gbk cmn_hans', [0xff]],
  ['iso-2022-jp', 'iso-2022-jp jpn', [0xff]],
  ['cp850', 'windows-1252 fra'],
  ['maccenteuro', 'windows-1252 fra'],
  ['pt154', 'windows-1251 rus'],
  ['ibm037', 'windows-1252 fra'],
  ['utf-7', 'windows-1252 fra', [0xff]],
  ['cesu-8', 'utf-8 rus', [0xff]],
]

const filled = (text) => flat(text.repeat(Math.ceil(LENGTH / text.length)).slice(0, LENGTH))

/** Rows of a table, with four characters of `words` in each, or in one of `period`. */
function tableWith(words, period) {
  const row = (at) => {
    const name = at % period === period - 1 ? words.slice(at, at + 4) : 'none'
    return `${1000 + at},2026-03-14,customer${at}@example.com,${name},1499.00,pending,net 30\n`
  }
  return filled(Array.from({ length: 200 }, (_, at) => row(at)).join(''))
}

const everyHundred = (text, extra) => filled(text.replace(/[^]{100}/g, `$&${extra}`))

/** The texts, from a charset's own prose and from all the samples. */
const TEXTS = {
  prose: (own) => filled(own),
  'all ASCII': () => tableWith('', 1),
  'a foreign word in each line': (own) => tableWith(own.replace(/[\0-\x7f]/g, ''), 1),
  'a foreign word in few lines': (own) => tableWith(own.replace(/[\0-\x7f]/g, ''), 40),
  emoji: (own) => everyHundred(own, '\u{1f600}'),
  'few unmappables': (own) => everyHundred(own, '\u0e01'),
  'most unmappable': (_own, samples) => filled(samples['euc-kr kor']),
}

const isOfTheStandard = (charset) => labelToName(charset) !== null

function decodeInChunks(charset, chunks) {
  const decoder = createCharsetDecoder({ charset, bom: 'strip' })
  let text = ''
  for (let at = 0; at < chunks.length; at++) text += decoder.decode(chunks[at], STREAM)
  return text + decoder.decode()
}

function encodeInChunks(charset, chunks, options) {
  const encoder = createCharsetEncoder(charset, options)
  const pieces = chunks.map((chunk) => encoder.encode(chunk, STREAM))
  pieces.push(encoder.encode())
  return pieces
}

function decoding(charset, bytes, chunkLength) {
  const chunks = chunkLength && chunksOf(bytes, chunkLength)
  const contenders = chunks
    ? contendersFor('decodeChunks', charset, chunks)
    : contendersFor('decode', charset, bytes)
  if (!isOfTheStandard(charset)) {
    contenders.ours = chunks
      ? () => decodeInChunks(charset, chunks)
      : () => decodeText(bytes, { charset })
  }
  // Chunks this short are left to the plain path.
  const expected = decodeInChunks(charset, chunksOf(bytes, 7))
  return { size: bytes.length, contenders, check: decodingCheck(charset, expected) }
}

const joined = (pieces) => pieces.flatMap((piece) => Array.from(piece))

const cutText = (text, length) => text.match(new RegExp(`[^]{1,${length}}`, 'g')).map(flat)

function encoding(charset, text, chunkLength) {
  const chunks = chunkLength && cutText(text, chunkLength)
  const theirChunks = () => {
    const encoder = iconv.getEncoder(charset)
    return [...chunks.map((chunk) => encoder.write(chunk)), encoder.end() ?? []]
  }
  const theirs = chunks ? theirChunks : () => iconv.encode(text, charset)
  const expected = joined(encodeInChunks(charset, cutText(text, 3), { unmappable: () => '?' }))
  return {
    size: expected.length,
    contenders: {
      ours: chunks
        ? () => encodeInChunks(charset, chunks, REPLACE)
        : () => encodeText(text, charset, REPLACE),
      [PEER]: chunks ? undefined : contendersFor('encodeLegacy', charset, text)[PEER],
      'iconv-lite': iconv.encodingExists(charset) ? theirs : undefined,
    },
    check: (result) => isSame(chunks ? joined(result) : result, expected),
  }
}

function damaged(charset, text, bad) {
  const pieces = cutText(text, 100).map((piece) => encodeText(piece, charset, REPLACE))
  return Uint8Array.from(joined(pieces.flatMap((piece) => [piece, bad])))
}

function atOddOffset(bytes) {
  const padded = new Uint8Array(bytes.length + 2)
  padded.set(bytes, 1)
  return padded.subarray(1, -1)
}

function shapesOf([charset, sample, bad], samples) {
  const text = (kind) => TEXTS[kind](samples[sample], samples)
  const bytes = (kind) => encodeText(text(kind), charset, REPLACE)
  const isUnicode = /^(utf|cesu)-/.test(charset)
  const foreign = () => encodeText(text('prose'), isUnicode ? 'gb18030' : 'utf-8')
  const tables = ['all ASCII', 'a foreign word in each line', 'a foreign word in few lines']
  const toRead = ['prose', ...tables, ...(isUnicode ? ['emoji'] : [])]
  const toWrite = [...toRead, ...(isUnicode ? [] : ['few unmappables', 'most unmappable'])]
  return [
    ...toRead.map((kind) => [`decode, ${kind}`, () => decoding(charset, bytes(kind))]),
    bad && ['decode, damaged', () => decoding(charset, damaged(charset, text('prose'), bad))],
    ['decode, wrongly labelled', () => decoding(charset, foreign())],
    ['decode, at an odd offset', () => decoding(charset, atOddOffset(bytes('prose')))],
    ['decode, cut every 61 bytes', () => decoding(charset, bytes('prose'), 61)],
    ...toWrite.map((kind) => [`encode, ${kind}`, () => encoding(charset, text(kind))]),
    ['encode, cut every 61 characters', () => encoding(charset, text('prose'), 61)],
  ].filter(Boolean)
}

export const sweepRows = (samples) =>
  CHARSETS.flatMap((row) =>
    shapesOf(row, samples).map(([shape, prepare]) => ({
      name: `sweep, ${row[0]}, ${shape}`,
      prepare,
    })),
  )
