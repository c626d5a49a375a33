// The docs' example on an old jsdom, which has no text classes, and on the newest, which has its own.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { engines } from '../../scripts/lib/engines.js'
import { createProject, packTarball } from '../support/project.js'
import { jsdomWindow } from './snippets.js'

const VERSIONS = { node20: '22.1.0', node24: '31.3.0' }

const IN_THE_WINDOW = `JSON.stringify([
  new TextDecoder('shift_jis').decode(Uint8Array.of(0x82, 0xa0)),
  new TextEncoder().encode('a') instanceof Uint8Array,
  new TextDecoderStream('gbk').encoding,
])`

for (const [engine, version] of Object.entries(VERSIONS)) {
  const { path: node, absence } = engines[engine]
  if (absence) console.warn(`SKIPPED: jsdom ${version} on ${engine}: ${absence}`)

  test(`install(window) on jsdom ${version}`, { skip: absence, timeout: 300_000 }, () => {
    const app = createProject()
    app.install('--no-audit', '--ignore-scripts', `jsdom@${version}`, packTarball())
    app.write({
      'example.mjs': `${jsdomWindow}console.log(window.eval(${JSON.stringify(IN_THE_WINDOW)}))`,
    })
    assert.deepEqual(JSON.parse(app.run(node, 'example.mjs')), ['あ', true, 'gbk'])
  })
}
