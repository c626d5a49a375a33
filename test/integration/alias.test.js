// Libraries that depend on @exodus/bytes, installed by npm with our tarball in its place.
import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import { engines } from '../../scripts/lib/engines.js'
import { manifest } from '../../scripts/lib/project.js'
import { createProject, packTarball } from '../support/project.js'
import * as snippets from './snippets.js'

const ALIAS = '@exodus/bytes'
const tarball = packTarball()

const GENERATIONS = {
  node20: { jsdom: '28.1.0', 'whatwg-url': '16.0.1', 'html-encoding-sniffer': '6.0.0' },
  node24: { jsdom: '31.3.0', 'whatwg-url': '17.3.2', 'html-encoding-sniffer': '7.0.0' },
}

test('the snippet names the package in the tarball', () => {
  const { overrides } = JSON.parse(snippets.exodusBytesAlias)
  assert.deepEqual(overrides, { [ALIAS]: `npm:${manifest.name}@^${manifest.version}` })
})

// Prints the result of `use`, and the true name of each package that was loaded under the alias.
const program = (use) => `
  const result = (${use})(require)
  const folders = Object.keys(require.cache).flatMap((file) => /^.*@exodus.bytes./.exec(file) ?? [])
  const loaded = [...new Set(folders)].map((folder) => require(folder + 'package.json').name)
  console.log(JSON.stringify({ result, loaded }))`

for (const [engine, dependencies] of Object.entries(GENERATIONS)) {
  const { path: node, absence } = engines[engine]
  if (absence) console.warn(`SKIPPED: the alias on ${engine}: ${absence}`)

  describe(`jsdom ${dependencies.jsdom} and its parts, on ${engine}`, { skip: absence }, () => {
    const app = createProject()

    before(() => {
      const settings = { dependencies, overrides: { [ALIAS]: `file:${tarball}` } }
      app.write({ 'package.json': JSON.stringify(settings) })
      app.install('--no-audit', '--ignore-scripts')
    })

    function resultOf(use) {
      app.write({ 'use.cjs': program(use) })
      const { result, loaded } = JSON.parse(app.run(node, 'use.cjs'))
      assert.deepEqual(loaded, [manifest.name])
      return result
    }

    test('whatwg-url parses and writes URLs, in UTF-8 and in a legacy encoding', () => {
      const result = resultOf((require) => {
        const { URL, parseURL } = require('whatwg-url')
        const url = new URL('https://b%C3%BCcher.example/é?q=%E2%82%AC%FF#😀')
        const { query } = parseURL('https://example.com/?あ é', { encoding: 'Shift_JIS' })
        return [url.href, url.searchParams.get('q'), query]
      })
      assert.deepEqual(result, [
        'https://xn--bcher-kva.example/%C3%A9?q=%E2%82%AC%FF#%F0%9F%98%80',
        '€\ufffd',
        '%82%A0%20%26%23233%3B',
      ])
    })

    test('html-encoding-sniffer reads a meta tag, a BOM and a header', () => {
      const result = resultOf((require) => {
        const sniff = require('html-encoding-sniffer')
        return [
          sniff(Buffer.from('<meta charset="sjis">')),
          sniff(Uint8Array.of(0xfe, 0xff)),
          sniff(new Uint8Array(), { transportLayerEncodingLabel: 'latin2' }),
        ]
      })
      assert.deepEqual(result, ['Shift_JIS', 'UTF-16BE', 'ISO-8859-2'])
    })

    test('jsdom loads a Shift_JIS page, and its scripts have TextDecoder', () => {
      const result = resultOf((require) => {
        const { JSDOM } = require('jsdom')
        const japanese = '\x93\xfa\x96\x7b\x8c\xea'
        const page = Buffer.from(
          `<meta charset="sjis"><a href="?${japanese}">${japanese}</a>`,
          'latin1',
        )
        const { window } = new JSDOM(page, {
          url: 'https://example.com/',
          runScripts: 'outside-only',
        })
        const link = window.document.querySelector('a')
        const decoded = window.eval("new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))")
        return [window.document.characterSet, link.textContent, link.search, decoded]
      })
      assert.deepEqual(result, ['Shift_JIS', '日本語', '?%93%FA%96{%8C%EA', 'あ'])
    })
  })
}
