import assert from 'node:assert/strict'
import { test } from 'node:test'
import { TextDecoder } from 'web-encoding-polyfill'
import { fourBytesOf } from '../reference/gb18030.js'
import { referenceDecode } from '../reference/reference.js'
import { concat, hex, spell } from '../support/bytes.js'
import {
  assertDecodesAsReference,
  assertSame,
  edgeBytes,
  FAMILIES,
  fatalOffset,
} from '../support/compare.js'
import { decodableIds, indexes } from '../support/indexes.js'
import { sample, sweepTitle } from '../support/sample.js'

// Most of these inputs throw, and collecting stacks would be most of the work.
Error.stackTraceLimit = 0

const ALL_BYTES = [...Array(256).keys()]

function* sequences(alphabet, length, start = []) {
  if (start.length === length) yield Uint8Array.from(start)
  else for (const byte of alphabet) yield* sequences(alphabet, length, [...start, byte])
}

/** Each input alone, then all in a row, which is long enough for every fast path. */
function compareAll(id, inputs, options) {
  for (const bytes of inputs) assertDecodesAsReference(id, bytes, options)
  assertDecodesAsReference(id, new Uint8Array(Buffer.concat(inputs)))
}

const singleBytes = [...sequences(ALL_BYTES, 1)]
const pairs = [...sequences(ALL_BYTES, 2)]
const shortInputs = (seed) => [...singleBytes, ...sample(pairs, 64, seed)]

/** Each number spells an input in the edge bytes, so that only the inputs picked are built. */
function boundaryInputs(id, length, oneIn) {
  const edges = edgeBytes(id)
  const places = Array.from({ length }, (_, at) => edges.length ** (length - 1 - at))
  return sample([...Array(edges.length ** length).keys()], oneIn, id).map((number) =>
    Uint8Array.from(places, (place) => edges[Math.floor(number / place) % edges.length]),
  )
}

for (const id of decodableIds) {
  test(sweepTitle(`${id}: every input of one and two bytes`), () => compareAll(id, shortInputs(id)))
}

for (const id of FAMILIES.filter((family) => !/^(windows|koi8|x-user|gbk)/.test(family))) {
  test(sweepTitle(`${id}: boundary inputs of three and four bytes`), () => {
    compareAll(id, boundaryInputs(id, 3, 8))
    compareAll(id, boundaryInputs(id, 4, 64), { alsoFatal: id.startsWith('utf-16') })
  })
}

test(
  sweepTitle('iso-2022-jp: every two bytes, and boundary three, after each escape sequence'),
  () => {
    const tails = [...shortInputs('escapes'), ...boundaryInputs('iso-2022-jp', 3, 8)]
    for (const escape of ['1B 28 42', '1B 28 4A', '1B 28 49', '1B 24 40', '1B 24 42'].map(hex)) {
      compareAll(
        'iso-2022-jp',
        tails.map((tail) => concat(escape, tail)),
      )
    }
  },
)

test(sweepTitle('euc-jp: every two bytes after 8F'), () => {
  compareAll(
    'euc-jp',
    shortInputs('8F').map((tail) => concat([0x8f], tail)),
  )
})

test('gb18030: both sides of every range edge', () => {
  const edges = [
    ...indexes['gb18030-ranges'].map(([pointer]) => pointer),
    7457,
    39_419,
    1_237_575,
    1_587_598,
  ]
  const pointers = edges
    .flatMap((edge) => [edge - 1, edge, edge + 1])
    .filter((pointer) => pointer >= 0)
  compareAll(
    'gb18030',
    pointers.map((pointer) => Uint8Array.from(fourBytesOf(pointer))),
  )
})

// A fatal kernel stops at its first error, so each input needs a long, good text around it.
test(
  sweepTitle('utf-8: boundary inputs in every lane of the kernel, among characters of each length'),
  () => {
    const surroundings = ['a', 'Я', '中'].map((character) =>
      Buffer.from(character.repeat(300)).subarray(0, 300),
    )
    const inputs = [
      ...boundaryInputs('utf-8', 2, 2),
      ...boundaryInputs('utf-8', 3, 32),
      ...boundaryInputs('utf-8', 4, 64),
    ]
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
    inputs.forEach((input, count) => {
      const around = surroundings[count % 3]
      const { text, errorOffset } = referenceDecode('utf-8', input)
      for (const lane of input.length < 4 ? Array(16).keys() : [count % 16]) {
        const bytes = Buffer.concat([Buffer.alloc(lane, 'a'), around, input, around])
        const expected = `${'a'.repeat(lane)}${around}${text}${around}`
        assertSame(decoder.decode(bytes), expected, () => `${spell(input)} behind ${lane}`)
        assert.equal(
          fatalOffset('utf-8', [bytes], expected),
          errorOffset === undefined ? undefined : lane + around.length + errorOffset,
        )
      }
    })
  },
)

for (const id of ['utf-16le', 'utf-16be']) {
  test(
    sweepTitle(`${id}: surrogates in every lane of the kernel, at either end and between blocks`),
    () => {
      const EDGES = [0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000]
      const unitBytes = (unit) => (id === 'utf-16be' ? [unit >> 8, unit] : [unit, unit >> 8])
      const letters = (count) => Buffer.alloc(count * 2, Buffer.from(unitBytes(0x61)))
      const lanes = [...Array(9).keys()]
      const places = [
        ...lanes.flatMap((first) => lanes.map((last) => [128 + first, last])),
        ...lanes.flatMap((lane) => [
          [lane, 128],
          [0x4000 - lane, 0],
          [0x4000 - lane, 128],
        ]),
      ]
      const decoder = new TextDecoder(id)
      for (const picks of [1, 2, 3].flatMap((length) => [
        ...sequences([...EDGES.keys()], length),
      ])) {
        const input = Uint8Array.from([...picks].flatMap((pick) => unitBytes(EDGES[pick])))
        const { text } = referenceDecode(id, input)
        for (const [before, after] of sample(places, 12, spell(input))) {
          assertSame(
            decoder.decode(Buffer.concat([letters(before), input, letters(after)])),
            'a'.repeat(before) + text + 'a'.repeat(after),
            () => `${spell(input)} between ${before} and ${after} letters`,
          )
        }
      }
    },
  )
}
