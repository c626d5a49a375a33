// A project without @noble/hashes.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { entries } from '../../scripts/lib/entries.js'
import { createProject, packTarball } from '../support/project.js'

const project = createProject()
project.install(packTarball())

const CALLS = {
  base58check: ['toBase58checkSync(Uint8Array.of(0))', '1Wh4bh'],
  wif: [
    'toWifStringSync({ version: 128, privateKey: new Uint8Array(32).fill(1, 31), compressed: true })',
    'KwDiBf89QgGbjEhKnhXJuH7LrciVrZi3qYjgd9M7rFU73sVHnoWn',
  ],
}

const LOADERS = { require: 'require', import: 'await import' }

/** What `body` returns, or the message of what it throws. */
const outcomeOf = (platform, body) =>
  project.run(
    process.execPath,
    `--conditions=${platform}`,
    '--eval',
    `(async () => { ${body} })().then(console.log, ({ message }) => console.log(message))`,
  )

for (const [entry, [call, expected]] of Object.entries(CALLS)) {
  const use = (loader) => `return (${loader}('web-encoding-polyfill/${entry}')).${call}`

  test(`${entry} needs nothing on Node`, () => {
    for (const loader of Object.values(LOADERS)) {
      assert.equal(outcomeOf('node', use(loader)), expected)
    }
  })

  for (const platform of ['browser', 'react-native']) {
    test(`${entry} names the missing package for ${platform}`, () => {
      const advice = /^SHA-256 is missing.*@noble\/hashes/
      assert.match(outcomeOf(platform, use(LOADERS.require)), advice)
      // React Native gets CommonJS both ways.
      assert.match(
        outcomeOf(platform, use(LOADERS.import)),
        platform === 'react-native' ? advice : /^Cannot find package '@noble\/hashes'/,
      )
    })
  }
}

for (const platform of ['browser', 'react-native']) {
  const loadAll = (loader, names) =>
    outcomeOf(
      platform,
      `${names.map((name) => `${loader}('web-encoding-polyfill/${name}');`).join('')} return 'loaded'`,
    )

  test(`for ${platform}, every entry can be required, and every other one imported`, () => {
    assert.equal(loadAll(LOADERS.require, entries), 'loaded')
    assert.equal(
      loadAll(
        LOADERS.import,
        entries.filter((entry) => !CALLS[entry]),
      ),
      'loaded',
    )
  })
}
