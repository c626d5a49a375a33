import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder } from 'web-encoding-polyfill'
import { referenceEncode } from '../reference/reference.js'
import { assertDecodesAsReference, assertEncodesAsReference } from '../support/compare.js'
import { decodableIds } from '../support/indexes.js'
import { sample, sweepTitle } from '../support/sample.js'

// In each row, lone surrogates are all leads or all trails, so none pair up.
const ROW_LENGTH = 0x400
const rows = Array.from({ length: 0x110000 / ROW_LENGTH }, (_, row) =>
  String.fromCodePoint(...Array.from({ length: ROW_LENGTH }, (_, at) => row * ROW_LENGTH + at)),
)

/** Nearly all that an encoding can map is in the first plane, so a sample favours it. */
function rowsFor(id) {
  const firstPlaneRows = 0x10000 / ROW_LENGTH
  return [
    rows[0],
    ...sample(rows.slice(1, firstPlaneRows), 4, id),
    ...sample(rows.slice(firstPlaneRows), 128, id),
  ]
}

for (const id of decodableIds) {
  test(sweepTitle(`${id}: every code point`), () => {
    for (const row of rowsFor(id)) assertEncodesAsReference(id, row)
  })
}

test(sweepTitle('every code point decodes from the encodings that have them all'), () => {
  for (const id of ['utf-8', 'utf-16le', 'utf-16be', 'gb18030']) {
    const encoder = createEncoder(id, { unmappable: 'html' })
    for (const row of rowsFor(id)) assertDecodesAsReference(id, encoder.encode(row))
  }
})

test('iso-2022-jp: every kind of character after every other, and the error it reports', () => {
  const kinds = [...'a\\~\x0e\x1b¥‾−ｱあé😀']
  for (const text of kinds.flatMap((a) => kinds.flatMap((b) => kinds.map((c) => a + b + c)))) {
    assertEncodesAsReference('iso-2022-jp', text)
    const { unmappable } = referenceEncode('iso-2022-jp', text)
    if (unmappable) {
      assert.throws(() => createEncoder('iso-2022-jp').encode(text), { codePoint: unmappable })
    }
  }
})
