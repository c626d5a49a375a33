import assert from 'node:assert/strict'
import { test } from 'node:test'
import { findCharset, listCharsets } from 'web-encoding-polyfill/charsets'

const repeatsIn = (values) => values.filter((value, at) => values.indexOf(value) !== at)

test('every name and alias leads to its own charset', () => {
  for (const { name, aliases } of listCharsets()) {
    for (const alias of [name, ...aliases]) {
      assert.equal(findCharset(alias), name, alias)
      assert.equal(findCharset(alias.toUpperCase()), name, alias)
    }
  }
})

test('no name or title is listed twice', () => {
  const all = listCharsets()
  assert.deepEqual(repeatsIn([].concat(...all.map(({ name, aliases }) => [name, ...aliases]))), [])
  assert.deepEqual(repeatsIn(all.map(({ title }) => title)), [])
})

test("the list is sorted as a menu would be, and is the caller's own", () => {
  const names = listCharsets().map(({ name }) => name)
  assert.ok(names.indexOf('iso-8859-2') < names.indexOf('iso-8859-10'))
  const find = () => listCharsets().find(({ name }) => name === 'ibm850')
  find().aliases.length = 0
  const { title, family, aliases } = find()
  assert.deepEqual([title, family], ['Western European (DOS)', 'dos'])
  assert.ok(aliases.includes('cp850'))
})
