// The decoders and encoders against the reference.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { createEncoder, TextDecoder, TextEncoder, utf8ByteLength } from 'web-encoding-polyfill'
import { referenceDecode, referenceEncode } from '../reference/reference.js'
import { concat, hex } from './bytes.js'
import { assertSame, decodeChunks, edgeBytes, FAMILIES, fatalOffset } from './compare.js'
import { decodableIds } from './indexes.js'

const anyId = fc.oneof(
  { arbitrary: fc.constantFrom(...FAMILIES), weight: 4 },
  fc.constantFrom(...decodableIds),
)

const CHARACTERS = [
  ...'a0 \\~\x00\x1b\x7f\x80é¥Яα€‾ｱあ中가\u07ff\u0800\ufeff\ufffd\uffff😀\u{200cc}\u{10ffff}',
  '\ud800',
  '\udfff',
]

/** Runs of one character, some long enough to reach the fast paths. */
const anyText = fc
  .array(fc.tuple(fc.constantFrom(...CHARACTERS), fc.constantFrom(1, 1, 1, 2, 3, 7, 17, 40, 300)))
  .map((runs) => runs.map(([character, count]) => character.repeat(count)).join(''))

const ESCAPES = ['1B 28 42', '1B 28 4A', '1B 28 49', '1B 24 42'].map(hex)

/** Good text with bad or borderline bytes between, at any alignment in its buffer. */
const anyInput = anyId.chain((id) => {
  const good = anyText.map((text) => createEncoder(id, { unmappable: () => '' }).encode(text))
  const doubtful = fc.array(fc.oneof(fc.constantFrom(...edgeBytes(id)), fc.nat(255)), {
    maxLength: 5,
  })
  const piece = fc.oneof(
    good,
    doubtful,
    ...(id === 'iso-2022-jp' ? [fc.constantFrom(...ESCAPES)] : []),
  )
  return fc.tuple(fc.array(piece, { maxLength: 6 }), fc.nat(15)).map(([pieces, offset]) => ({
    id,
    bytes: concat(new Uint8Array(offset), ...pieces).subarray(offset),
  }))
})

export const anyCuts = fc.array(fc.oneof(fc.nat(5), fc.nat(2000)))

export function cutUp(whole, lengths) {
  let at = 0
  const take = (length) =>
    typeof whole === 'string' ? whole.slice(at, (at += length)) : whole.subarray(at, (at += length))
  return [...lengths.map(take), take(whole.length)]
}

/** What the Standard's own encoder and decoder make of a character; undefined if it is unmappable. */
function afterRoundTrip(id, character) {
  const { bytes, unmappable } = referenceEncode(id, character)
  return unmappable ? undefined : referenceDecode(id, Uint8Array.from(bytes)).text
}

const anyPolicy = fc.constantFrom('html', '', '?', '\\~', '〓', '¥', 'ｱ', 'あa', 'aあ', 'Я', '€')

export const textProperties = {
  "an encoder's output decodes, to the text with its replacements": fc.property(
    fc.oneof(anyId, fc.constant('iso-2022-jp')),
    fc.array(fc.constantFrom(...CHARACTERS, ...'あ😀\x0e')).map((list) => list.join('')),
    fc.array(anyPolicy, { minLength: 1, maxLength: 3 }),
    anyCuts,
    (id, text, policies, cuts) => {
      const canEncode = (policy) => !referenceEncode(id, policy).unmappable
      const replacements = policies.filter(canEncode)
      const isHtml = policies[0] === 'html' || replacements.length === 0
      const replace = (codePoint) =>
        isHtml ? `&#${codePoint};` : replacements[codePoint % replacements.length]
      const expectedOf = (characters) =>
        Array.from(
          characters,
          (character) =>
            afterRoundTrip(id, character) ??
            expectedOf(replace(referenceEncode(id, character).unmappable)),
        ).join('')

      const encoder = createEncoder(id, { unmappable: isHtml ? 'html' : replace })
      const chunks = cutUp(text, cuts).map((chunk) => encoder.encode(chunk, { stream: true }))
      const decoder = new TextDecoder(id, { fatal: true, ignoreBOM: true })
      for (const bytes of [concat(...chunks, encoder.encode()), encoder.encode(text)]) {
        assertSame(decoder.decode(bytes), expectedOf(text), () => id)
      }
    },
  ),

  'any cutting into chunks decodes as the reference does whole': fc.property(
    anyInput,
    anyCuts,
    fc.boolean(),
    ({ id, bytes }, cuts, ignoreBOM) => {
      const { text } = referenceDecode(id, bytes)
      const expected = ignoreBOM || !id.startsWith('utf') ? text : text.replace(/^\ufeff/, '')
      const decoder = new TextDecoder(id, { ignoreBOM })
      assertSame(decodeChunks(decoder, cutUp(bytes, cuts)), expected, () => `${id} in chunks`)
      assertSame(decoder.decode(bytes), expected, () => `${id} whole`)
    },
  ),

  'fatal throws exactly where a replacement is needed, with its offset': fc.property(
    anyInput,
    anyCuts,
    ({ id, bytes }, cuts) => {
      const { text, errorOffset } = referenceDecode(id, bytes)
      assert.equal(fatalOffset(id, [bytes], text), errorOffset)
      assert.equal(fatalOffset(id, cutUp(bytes, cuts), text), errorOffset)
    },
  ),

  'any cutting into chunks encodes as the reference does whole': fc.property(
    anyId,
    anyText,
    anyCuts,
    (id, text, cuts) => {
      const encoder = createEncoder(id, { unmappable: 'html' })
      const chunks = cutUp(text, cuts).map((chunk) => encoder.encode(chunk, { stream: true }))
      const { bytes } = referenceEncode(id, text)
      assertSame(concat(...chunks, encoder.encode()), bytes, () => `${id} in chunks`)
      assertSame(encoder.encode(text), bytes, () => `${id} whole`)
    },
  ),

  'encodeInto fills what it can, splits no character and touches nothing else': fc.property(
    anyText,
    fc.oneof(fc.nat(80), fc.nat(3000)),
    fc.nat(15),
    (text, room, offset) => {
      const { bytes } = referenceEncode('utf-8', text)
      let fitting = Math.min(room, bytes.length)
      while ((bytes[fitting] & 0xc0) === 0x80) fitting--
      const memory = new Uint8Array(offset + room + 8).fill(0xff)
      const expected = memory.slice()
      expected.set(bytes.subarray(0, fitting), offset)

      const result = new TextEncoder().encodeInto(text, memory.subarray(offset, offset + room))
      const read = referenceDecode('utf-8', bytes.subarray(0, fitting)).text.length
      assert.deepEqual({ ...result }, { read, written: fitting })
      assertSame(memory, expected, () => 'the memory')
      assert.equal(utf8ByteLength(text), bytes.length)
    },
  ),
}
