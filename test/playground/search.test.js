import assert from 'node:assert/strict'
import { test } from 'node:test'
import { nameOf } from '../../docs/playground/shared/encodings.js'
import { findCharset, listCharsets } from '../../docs/playground/shared/library.js'
import { searchCharsets } from '../../docs/playground/shared/search.js'

const namesFor = (query) => searchCharsets(query).map(({ name }) => name)

test('with no query it lists every charset once, UTF-8 first', () => {
  assert.deepEqual(
    namesFor(' ').sort(),
    listCharsets()
      .map(({ name }) => name)
      .sort(),
  )
  assert.equal(namesFor('')[0], 'utf-8')
})

test('each charset is found by its title, and first by its name or any alias', () => {
  for (const { name, title, aliases } of listCharsets()) {
    assert.ok(namesFor(title).includes(name), title)
    assert.equal(findCharset(nameOf(name)), name)
    for (const query of [name, ...aliases]) assert.equal(namesFor(query)[0], name, query)
  }
})

test('words match in any order, case and punctuation, and a matching alias is shown', () => {
  assert.ok(namesFor('DOS western').includes('ibm850'))
  assert.ok(!namesFor('DOS western').includes('windows-1252'))
  assert.equal(searchCharsets('CP-850')[0].alias, 'cp850')
  assert.deepEqual(namesFor('klingon'), [])
})
