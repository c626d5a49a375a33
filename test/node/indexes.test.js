import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { indexes, labelsByName, singleByteIds } from '../support/indexes.js'

// As the Standard publishes them at the head of each index file.
const identifiers = JSON.parse(
  readFileSync(new URL('../support/identifiers.json', import.meta.url)),
)

const asPython = (value) =>
  Array.isArray(value) ? `[${value.map(asPython).join(', ')}]` : String(value ?? 'None')

test('every unpacked index has the Identifier that the Standard publishes', () => {
  const digest = (index) => createHash('sha256').update(asPython(index)).digest('hex')
  const found = Object.entries(indexes).map(([name, index]) => [name, digest(index)])
  assert.deepEqual(Object.fromEntries(found), identifiers)
})

test("the unpacked labels are those of the Standard's encodings.json", () => {
  // Of the JSON of its `[name, labels]` pairs.
  const expected = '472502c494d75b4ee31eca9750dca3ec524409c9799c32f354861b7fc28c1070'
  const json = JSON.stringify(Object.entries(labelsByName))
  assert.equal(createHash('sha256').update(json).digest('hex'), expected)
})

function pairOf(pointer, width, lead, trail) {
  const [row, cell] = [Math.floor(pointer / width), pointer % width]
  return [row + lead(row), cell + trail(cell)]
}
const from = (first, limit, later) => (value) => (value >= limit ? later : first)
const euc = (pointer) => pairOf(pointer, 94, from(0xa1), from(0xa1))
const gb = (pointer) => pairOf(pointer, 190, from(0x81), from(0x40, 0x3f, 0x41))

// For each: the bytes of a pointer, how many pointers it reaches, and those its encoder passes over.
const USES = [
  ...singleByteIds.map((id) => ({ label: id, index: id, bytes: (pointer) => [0x80 + pointer] })),
  { label: 'gb18030', index: 'gb18030', bytes: gb },
  { label: 'gbk', index: 'gb18030', bytes: gb, skips: (_, codePoint) => codePoint === 0x20ac },
  { label: 'euc-kr', index: 'euc-kr', bytes: (at) => pairOf(at, 190, from(0x81), from(0x41)) },
  { label: 'euc-jp', index: 'jis0208', bytes: euc, reach: 8836 },
  { label: 'euc-jp', index: 'jis0212', bytes: (at) => [0x8f, ...euc(at)], skips: () => true },
  {
    label: 'iso-2022-jp',
    index: 'jis0208',
    bytes: (at) => [0x1b, 0x24, 0x42, ...euc(at).map((byte) => byte - 0x80), 0x1b, 0x28, 0x42],
    reach: 8836,
  },
  {
    label: 'shift_jis',
    index: 'jis0208',
    bytes: (at) => pairOf(at, 188, from(0x81, 0x1f, 0xc1), from(0x40, 0x3f, 0x41)),
    skips: (pointer) => pointer >= 8272 && pointer <= 8835,
  },
  {
    label: 'big5',
    index: 'big5',
    bytes: (at) => pairOf(at, 157, from(0x81), from(0x40, 0x3f, 0x62)),
    skips: (pointer, codePoint) =>
      pointer < 5024 ||
      ([0x2550, 0x255e, 0x2561, 0x256a, 0x5341, 0x5345].includes(codePoint) &&
        pointer !== indexes.big5.lastIndexOf(codePoint)),
  },
]

for (const { label, index, bytes, reach, skips } of USES) {
  test(`${label}: every pointer of index ${index} decodes, and the first of each encodes back`, () => {
    const decoder = new TextDecoder(label, { fatal: true })
    const encoder = createEncoder(label)
    const encoded = new Set()
    indexes[index].slice(0, reach).forEach((codePoint, pointer) => {
      if (codePoint === null) return
      const character = String.fromCodePoint(codePoint)
      assert.equal(decoder.decode(Uint8Array.from(bytes(pointer))), character)
      if (encoded.has(codePoint) || skips?.(pointer, codePoint)) return
      encoded.add(codePoint)
      assert.equal(encoder.encode(character).join(), bytes(pointer).join())
    })
  })
}

test('iso-2022-jp encodes each half-width katakana as its index says', () => {
  indexes['iso-2022-jp-katakana'].forEach((codePoint, pointer) => {
    const bytes = createEncoder('iso-2022-jp').encode(String.fromCharCode(0xff61 + pointer))
    assert.equal(new TextDecoder('iso-2022-jp').decode(bytes), String.fromCharCode(codePoint))
  })
})
