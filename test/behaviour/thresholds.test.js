// Every length at which a fast path starts is below 140 or a power of two, as is every scratch
// buffer's size. These tests put awkward sequences on both sides of each.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, TextDecoder, TextEncoder } from 'web-encoding-polyfill'
import { encodeText } from 'web-encoding-polyfill/charsets'
import { referenceDecode, referenceEncode } from '../reference/reference.js'
import { concat, hex } from '../support/bytes.js'
import { assertSame, decodeChunks, FAMILIES, fatalOffset } from '../support/compare.js'
import { sample, sweepTitle } from '../support/sample.js'

const slow = { timeout: 120_000 }

const LENGTHS = [
  ...Array(140).keys(),
  ...[8, 9, 10, 11, 12, 13, 14, 15, 16, 17].flatMap((power) =>
    [-4, -3, -2, -1, 0, 1].map((step) => 2 ** power + step),
  ),
]

/** Each case has a seed of its own, so that the samples together come round to every length. */
const lengthsFor = (...seed) => sample(LENGTHS, 12, seed.join())

const LONGEST = LENGTHS[LENGTHS.length - 1]

const mappable = (id, characters) =>
  [...characters].filter((character) => !referenceEncode(id, character).unmappable)

/** ASCII, and a character of the encoding's own. ISO-2022-JP's bytes cannot simply be repeated. */
const fillersOf = (id) => (id === 'iso-2022-jp' ? ['a'] : mappable(id, 'a中Яéα\uf780').slice(0, 2))

function repeated(bytes, count) {
  const all = new Uint8Array(bytes.length * count)
  all.set(bytes)
  for (let filled = bytes.length; filled < all.length; filled *= 2) {
    all.copyWithin(filled, 0, filled)
  }
  return all
}

for (const id of FAMILIES) {
  const good = mappable(id, '😀あ€ЯZ').join('')

  test(sweepTitle(`${id} decodes alike at every threshold and alignment`), slow, () => {
    const goodTail = referenceEncode(id, good).bytes
    const badTail = concat(hex('DC DC FF AA'), goodTail, hex('E2'))
    const decoder = new TextDecoder(id)
    for (const filler of fillersOf(id)) {
      const unit = referenceEncode(id, filler).bytes
      const filling = repeated(unit, LONGEST)
      for (const tail of [hex(''), goodTail, badTail]) {
        const { text, errorOffset } = referenceDecode(id, tail)
        for (const length of lengthsFor(id, filler, tail.length)) {
          const count = Math.floor(length / unit.length)
          const head = filling.subarray(0, count * unit.length)
          const expected = filler.repeat(count) + text
          // Long input takes one alignment for each length, which comes round to them all.
          for (const offset of length < 140
            ? Array(16).keys()
            : [(length + Math.round(Math.log2(length))) % 16]) {
            const bytes = concat(new Uint8Array(offset), head, tail, hex('80')).subarray(offset, -1)
            assertSame(decoder.decode(bytes), expected, () => `${length} bytes at ${offset}`)
            if (offset % 4 > 0) continue
            assert.equal(
              fatalOffset(id, [bytes], expected),
              errorOffset === undefined ? undefined : head.length + errorOffset,
            )
          }
        }
      }
    }
  })

  test(sweepTitle(`${id} encodes alike at every threshold`), slow, () => {
    const encoder = createEncoder(id, { unmappable: 'html' })
    for (const filler of fillersOf(id)) {
      const unit = referenceEncode(id, filler).bytes
      const filling = repeated(unit, LONGEST)
      for (const tail of ['', `😀${good}\ud800`]) {
        const { bytes } = referenceEncode(id, tail)
        for (const length of lengthsFor(id, filler, tail.length)) {
          const expected = concat(filling.subarray(0, length * unit.length), bytes)
          assertSame(
            encoder.encode(filler.repeat(length) + tail),
            expected,
            () => `${length} units`,
          )
        }
      }
    }
  })
}

test(
  sweepTitle('"replace" writes what a function that gives "?" does, at every threshold'),
  slow,
  () => {
    for (const charset of ['windows-1252', 'ibm037', 'iso646-jp', 'shift_jis', 'big5', 'gb18030']) {
      for (const tail of ['', '\0é\ufffd', '😀a\udc00\ud800', '\u{27267}']) {
        for (const length of lengthsFor(charset, tail)) {
          const text = 'a한中é~\0\ue5e5'.repeat(Math.ceil(length / 7)).slice(0, length) + tail
          assertSame(
            encodeText(text, charset, { unmappable: 'replace' }),
            encodeText(text, charset, { unmappable: () => '?' }),
            () => `${charset}, ${length} units`,
          )
        }
      }
    }
  },
)

test(sweepTitle('a chunk of any length finishes a held sequence'), slow, () => {
  for (const id of ['utf-8', 'utf-16le', 'gb18030']) {
    const emoji = referenceEncode(id, '😀').bytes
    const unit = referenceEncode(id, 'a').bytes
    const filling = repeated(unit, LONGEST)
    for (const length of lengthsFor(id)) {
      const count = Math.floor(length / unit.length)
      const whole = concat(emoji, filling.subarray(0, count * unit.length))
      const expected = `😀${'a'.repeat(count)}`
      for (const held of [1, 2, 3]) {
        const [head, rest] = [whole.subarray(0, held), whole.subarray(held)]
        const text = decodeChunks(new TextDecoder(id), [head, rest])
        assertSame(text, expected, () => `${id}, ${held} and ${rest.length} bytes`)
        assert.equal(fatalOffset(id, [head, concat(rest, hex('FF'))], expected), whole.length)
      }
    }
  }
})

test(sweepTitle('UTF-8 has room for Latin-1 text that doubles in length'), slow, () => {
  const filling = repeated(hex('C3 A9'), LONGEST)
  for (const length of lengthsFor('Latin-1')) {
    const bytes = new TextEncoder().encode('é'.repeat(length))
    assertSame(bytes, filling.subarray(0, 2 * length), () => `${length} units`)
  }
})

test(sweepTitle('encodeInto never stops short of a character that fits'), slow, () => {
  for (const pattern of ['я', 'aя\u07ff', 'aé', 'aaaé日', 'я😀', '\ud800aя', '😀\udc00aaé']) {
    const text = pattern.repeat(1100)
    const { bytes } = referenceEncode('utf-8', text)
    for (const room of lengthsFor(escape(pattern)).filter((length) => length < 1100)) {
      let written = room
      while ((bytes[written] & 0xc0) === 0x80) written--
      const expected = concat(bytes.subarray(0, written), new Uint8Array(room - written))
      const read = referenceDecode('utf-8', bytes.subarray(0, written)).text.length
      const window = new Uint8Array(room)
      assert.deepEqual({ ...new TextEncoder().encodeInto(text, window) }, { read, written })
      assertSame(window, expected, () => `${room} bytes of room`)
    }
  }
})

test('encodeInto leaves the last byte alone when a Latin-1 letter is one byte too long', () => {
  for (const room of LENGTHS.slice(1)) {
    const destination = new Uint8Array(room).fill(0xff)
    const result = new TextEncoder().encodeInto(`${'a'.repeat(room - 1)}é`, destination)
    assert.deepEqual(
      [result.read, result.written, destination[room - 1]],
      [room - 1, room - 1, 0xff],
    )
  }
})

test('UTF-8 encodes every mixture of lengths in a vector of eight', slow, () => {
  const mixtures = Array.from({ length: 3 ** 8 }, (_, mixture) =>
    [...mixture.toString(3).padStart(8, '0')].map((digit) => '\x7f\u07ff\u0800'[digit]).join(''),
  )
  const text = mixtures.join('')
  assertSame(new TextEncoder().encode(text), referenceEncode('utf-8', text).bytes, () => 'the text')
})

test(
  sweepTitle('one U+0080 among ASCII is never taken for ASCII, wherever it stands'),
  slow,
  () => {
    const encoder = new TextEncoder()
    for (const length of [20, 41, 63, 131, 515, 1027, 4099]) {
      const places = [...Array(length).keys()].filter((at) => length < 140 || at % 37 === 0)
      for (const at of sample(places, length < 140 ? 3 : 12, `${length}`)) {
        const around = (middle) => 'a'.repeat(at) + middle + 'a'.repeat(length - at - 1)
        const where = () => `at ${at} of ${length}`
        const bytes = referenceEncode('utf-8', around('\x80')).bytes
        assertSame(encoder.encode(around('\x80')), bytes, where)
        assertSame(new TextDecoder().decode(bytes), around('\x80'), where)

        const window = new Uint8Array(bytes.length)
        assert.equal(encoder.encodeInto(around('\x80'), window).read, length)
        assertSame(window, bytes, where)

        for (const offset of [0, 1, 2, 3]) {
          const lone = new Uint8Array(offset + length).subarray(offset)
          lone.fill(0x61).fill(0x80, at, at + 1)
          assertSame(new TextDecoder().decode(lone), around('\ufffd'), where)
          for (const id of ['windows-1252', 'gbk']) {
            assertSame(new TextDecoder(id).decode(lone), around('€'), where)
          }
          assertSame(createEncoder('shift_jis').encode(around('\x80')), lone, where)
          assertSame(createEncoder('iso-8859-2').encode(around('\x80')), lone, where)
        }
      }
    }
  },
)

test('UTF-8 decodes a run of trail bytes that is longer than any block', () => {
  const count = 2 ** 21
  const text = new TextDecoder().decode(new Uint8Array(count).fill(0x80))
  assertSame(text, '\ufffd'.repeat(count), () => 'the text')
})

test(
  sweepTitle('a few Latin-1 characters encode rightly wherever they stand among ASCII'),
  slow,
  () => {
    for (const id of ['windows-1252', 'koi8-r', 'gbk', 'gb18030', 'shift_jis']) {
      const encoder = createEncoder(id, { unmappable: 'html' })
      for (const accents of ['é', '©', '\xa5\xb0', '\x80', '÷\0©']) {
        for (const before of sample([0, 1, 127, 300, 900, 1000], 3, id + accents)) {
          const text = `${'a'.repeat(before)}${accents}${'b'.repeat(1000 - before)}${accents}`
          for (const input of [text, `${text}c`]) {
            assertSame(
              encoder.encode(input),
              referenceEncode(id, input).bytes,
              () => `${id} ${before}`,
            )
          }
        }
      }
    }
  },
)

test('ASCII of each short length decodes with every byte in its place', () => {
  const decoder = new TextDecoder()
  const codes = Array.from({ length: 40 }, (_, at) => 0x41 + at)
  for (let length = 0; length <= codes.length; length++) {
    const bytes = Uint8Array.from(codes.slice(0, length))
    assert.equal(decoder.decode(bytes), String.fromCharCode(...bytes))
  }
})
