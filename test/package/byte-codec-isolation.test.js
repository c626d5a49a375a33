// Importing one byte codec brings no other format and no table, even without tree shaking, which
// Metro lacks.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { buildSync } from 'esbuild'
import { TARGETS } from '../../scripts/build/bundle.js'
import { entries } from '../../scripts/lib/entries.js'
import { root } from '../../scripts/lib/project.js'

/** These work with the Standard's encodings. Every other entry, present or future, is checked. */
const TEXT_ENTRY =
  /^(encoding.*|polyfill(-lite|-streams)?|install|load|whatwg|(node-)?streams|(single|multi)-byte|charsets.*|detect|iconv-lite)$/
const codecs = entries.filter((entry) => !TEXT_ENTRY.test(entry))

const BUILT_ON = {
  base58check: ['base58'],
  bigint: ['hex'],
  formats: ['base32', 'base58', 'base62x', 'base64', 'base85', 'hex', 'percent', 'utf8'],
  'polyfill-base64': ['base64', 'hex'],
  wif: ['base58', 'base58check'],
}

function bundle(platform, entry) {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: [`dist/esm/${platform}/entries/${entry}.js`],
    bundle: true,
    treeShaking: false,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
  })
  const { exports } = Object.values(metafile.outputs)[0]
  const declarations = outputFiles[0].text.matchAll(/^(?:async )?(?:function|var) (\w+)/gm)
  const declared = Array.from(declarations, ([, name]) => name)
  return { exports, declared }
}

const tablesIn = ({ declared }) => declared.filter((name) => /^packed[A-Z]/.test(name))

for (const platform of TARGETS) {
  const bundles = Object.fromEntries(codecs.map((entry) => [entry, bundle(platform, entry)]))
  const isInside = (part, whole) =>
    bundles[part].exports.some((name) => bundles[whole].declared.includes(name))

  test(`${platform}: tables are seen where there are some`, () => {
    assert.notDeepEqual(tablesIn(bundle(platform, 'encoding')), [])
  })

  for (const entry of codecs) {
    test(`${platform}: ${entry} brings no other format and no table`, () => {
      const others = codecs.filter((other) => other !== entry && isInside(other, entry))
      assert.deepEqual(others, BUILT_ON[entry] ?? [])
      assert.deepEqual(tablesIn(bundles[entry]), [])
    })
  }
}

for (const platform of TARGETS) {
  test(`${platform}: detect brings the labels, and no encoding's table`, () => {
    const ofEncodings = tablesIn(bundle(platform, 'encoding'))
    const tables = tablesIn(bundle(platform, 'detect'))
    assert.deepEqual(
      tables.filter((name) => ofEncodings.includes(name)),
      ['packedLabels'],
    )
  })
}
