// The single files that a CDN serves. chromium.test.js runs them.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join, normalize } from 'node:path'
import { test } from 'node:test'
import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping'
import { tokenizer } from 'acorn'
import { createApp } from './support/app.js'

const FILES = [
  'polyfill.min.js',
  'polyfill-lite.min.js',
  'polyfill-base64.min.js',
  'encoding.min.mjs',
]

const app = createApp()
const read = (path) =>
  readFileSync(join(app.folder, 'node_modules/web-encoding-polyfill', path), 'utf8')

test('unpkg and jsDelivr are sent to the full polyfill', () => {
  const { unpkg, jsdelivr } = JSON.parse(read('package.json'))
  for (const path of [unpkg, jsdelivr]) assert.equal(normalize(path), join('dist/script', FILES[0]))
})

for (const file of FILES) {
  test(`${file} is ASCII, so that no page's charset can change it`, () => {
    assert.equal(/[^\0-~]/.exec(read(`dist/script/${file}`))?.[0], undefined)
  })

  test(`${file} has a source map that holds its sources, and leads a throw back to its own`, () => {
    const code = read(`dist/script/${file}`)
    const [, mapFile] = /^\/\/# sourceMappingURL=(.+)$/m.exec(code)
    const map = new TraceMap(read(`dist/script/${mapFile}`))
    for (const source of map.sources) {
      assert.doesNotMatch(source, /^(\/|\w+:)/, 'A source is named by an absolute path')
      assert.ok(sourceContentFor(map, source), source)
    }

    const tokens = [...tokenizer(code, { ecmaVersion: 'latest', locations: true })]
    const throws = tokens.filter(({ type }) => type.keyword === 'throw')
    const positions = throws.map(({ loc }) => originalPositionFor(map, loc.start))
    // The few helpers that the bundler adds have no source.
    const mapped = positions.filter(({ source }) => source)
    assert.ok(mapped.length > 0.8 * throws.length)
    for (const { source, line, column } of mapped) {
      const lines = sourceContentFor(map, source).split('\n')
      const original = (lines[line - 1] + lines[line]).slice(column)
      // The minifier may fold the statement before a throw into it.
      assert.match(original, /^([^;]+;\s*)?throw\b/, `${source}:${line}`)
    }
  })
}
