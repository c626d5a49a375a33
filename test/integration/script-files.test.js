// The single files that a CDN serves. chromium.test.js runs them.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join, normalize } from 'node:path'
import { test } from 'node:test'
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
}
