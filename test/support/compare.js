import assert from 'node:assert/strict'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { referenceDecode, referenceEncode } from '../reference/reference.js'
import { spell } from './bytes.js'

/** Fails at the first difference, without printing the whole of two long results. */
export function assertSame(actual, expected, describe) {
  if (actual === expected) return
  let at = 0
  while (at < expected.length && actual[at] === expected[at]) at++
  if (at === expected.length && actual.length === expected.length) return
  const near = (value) =>
    typeof value === 'string' ? escape(value.slice(at, at + 8)) : spell(value.slice(at, at + 8))
  assert.fail(`${describe()}: at ${at}, "${near(actual)}" should be "${near(expected)}"`)
}

export function decodeChunks(decoder, chunks) {
  const texts = chunks.map((chunk, at) => decoder.decode(chunk, { stream: at < chunks.length - 1 }))
  return texts.join('')
}

/** Where a fatal decoder throws; undefined if it gives `text`. */
export function fatalOffset(id, chunks, text) {
  let result
  try {
    result = decodeChunks(new TextDecoder(id, { fatal: true, ignoreBOM: true }), chunks)
  } catch (error) {
    assert.equal(error.code, 'ERR_ENCODING_INVALID_ENCODED_DATA')
    return error.offset
  }
  assertSame(result, text, () => `${id}, fatal`)
  return undefined
}

export function assertDecodesAsReference(id, bytes, { alsoFatal = true } = {}) {
  const { text, errorOffset } = referenceDecode(id, bytes)
  const describe = () => `${id} ${spell(bytes.subarray(0, 16))}`
  assertSame(new TextDecoder(id, { ignoreBOM: true }).decode(bytes), text, describe)
  if (alsoFatal && fatalOffset(id, [bytes], text) !== errorOffset) {
    assert.fail(`${describe()}: the fatal error should be at ${errorOffset}`)
  }
}

export function assertEncodesAsReference(id, text) {
  const bytes = createEncoder(id, { unmappable: 'html' }).encode(text)
  assertSame(bytes, referenceEncode(id, text).bytes, () => `${id} from ${escape(text.slice(0, 4))}`)
}

/** One of each kind of decoder and encoder. */
export const FAMILIES = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1253',
  'koi8-r',
  'x-user-defined',
  'gbk',
  'gb18030',
  'big5',
  'euc-jp',
  'iso-2022-jp',
  'shift_jis',
  'euc-kr',
]

/** Bytes on either side of each boundary that a decoder tests for. */
export function edgeBytes(id) {
  if (id === 'utf-8') {
    return [
      0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1,
      0xed, 0xee, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff,
    ]
  }
  if (id.startsWith('utf-16')) return [0x00, 0x41, 0xd7, 0xd8, 0xdb, 0xdc, 0xdf, 0xe0, 0xfe, 0xff]
  if (id === 'iso-2022-jp') {
    return [
      0x0a, 0x0e, 0x0f, 0x1b, 0x20, 0x21, 0x24, 0x28, 0x40, 0x42, 0x49, 0x4a, 0x5c, 0x5f, 0x60,
      0x7e, 0x7f, 0x80,
    ]
  }
  return [
    0x2f, 0x30, 0x39, 0x3a, 0x40, 0x62, 0x7e, 0x7f, 0x80, 0x81, 0x84, 0x88, 0x8e, 0x8f, 0xa0, 0xa1,
    0xb0, 0xdf, 0xe3, 0xfc, 0xfe, 0xff,
  ]
}
