import assert from 'node:assert/strict'
import { test } from 'node:test'
import { findCharset, listCharsets } from 'web-encoding-polyfill/charsets'
import { manifest } from '../../scripts/lib/project.js'
import { createReadersProject, read } from './pages.js'

const codesIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code)

const rows = read('docs/charset-list.md')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => line.split('|').slice(1).map(codesIn))
  .map(([[name], , aliases, [entry]]) => ({ name, aliases, entry }))

test('the page lists every charset, and each alias leads to its row', () => {
  const namesOf = (charsets) => charsets.map(({ name }) => name).sort()
  assert.deepEqual(namesOf(rows), namesOf(listCharsets()))
  for (const { name, aliases } of rows) {
    for (const alias of aliases) assert.equal(findCharset(alias), name, alias)
  }
})

test('each charset has the title that the page gives it', () => {
  const page = read('docs/charset-list.md').replace(/ +/g, ' ')
  for (const { name, title } of listCharsets()) {
    assert.ok(page.includes(`| \`${name}\` | ${title} |`), name)
  }
})

const project = createReadersProject()

for (const entry of new Set(rows.map((row) => row.entry))) {
  test(`charsets-lite has the charsets whose import is ${entry ?? 'none'}, and only with it`, () => {
    const names = rows.filter((row) => row.entry === entry).map(({ name }) => name)
    project.write({
      'imports.mjs': `
        import assert from 'node:assert/strict'
        import { findCharset } from '${manifest.name}/charsets-lite'
        const names = ${JSON.stringify(names)}
        if (${!!entry}) {
          assert.deepEqual(names.filter((name) => findCharset(name) === name), [])
          await import('${manifest.name}/${entry}')
        }
        assert.deepEqual(names.map((name) => findCharset(name)), names)`,
    })
    project.run(process.execPath, 'imports.mjs')
  })
}
