// The web CommonJS build and the script files, as shipped, do with ES2017's built-ins what they do
// with today's. The behaviour tests say whether that is right.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { inspect } from 'node:util'
import { transformSync } from 'esbuild'
import { entries } from '../../scripts/lib/entries.js'
import { root } from '../../scripts/lib/project.js'
import { currentRealm, es2017Realm } from './es2017-realm.js'
import { useGlobals, usesOfExports } from './uses.js'

const ENTRIES_THAT_NEED_BIGINT = ['bigint']

/** On both sides of the thresholds for fast paths. */
const SIZES = [32, 2000]

const MULTI_BYTE = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'gb18030', 'gbk', 'big5', 'euc-kr']

const streamsFile = createRequire(import.meta.url).resolve('web-streams-polyfill')
const entryFile = (entry) => join(root, `dist/cjs/web/entries/${entry}.js`)

/** As text, since the prototypes of two realms differ. */
const describeAll = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null })

async function assertSameInBothRealms(use, extraGlobals) {
  const expected = await use(currentRealm())
  assert.ok(expected.length > 0, 'Nothing was used')
  assert.equal(describeAll(await use(es2017Realm(extraGlobals))), describeAll(expected))
}

async function useExports({ load, evaluate }, exports) {
  const streams = load(streamsFile)
  evaluate('this').TransformStream = streams.TransformStream
  const results = []
  for (const size of SIZES) {
    const uses = evaluate(`(${usesOfExports})`)(exports, size, streams)
    for (const [name, value] of Object.entries(exports)) {
      assert.ok(uses[name], `uses.js has no use of ${name}`)
      results.push([name, await uses[name](value)])
    }
  }
  return results
}

function useInstalled({ evaluate }, name) {
  const labels = ['utf-8', 'utf-16le', 'koi8-r', ...(name === 'polyfill' ? MULTI_BYTE : [])]
  return SIZES.flatMap((size) => evaluate(`(${useGlobals})`)(evaluate('this'), labels, size))
}

function useTable({ load }, label) {
  const { TextDecoder, legacyHookEncode } = load(entryFile('encoding-lite'))
  return SIZES.map((size) => legacyHookEncode('a日本😀'.repeat(size), label)).map((bytes) => [
    bytes,
    new TextDecoder(label).decode(bytes),
  ])
}

function useFamily({ load }, family) {
  const { decodeText, encodeText, listCharsets } = load(entryFile('charsets-lite'))
  const members = listCharsets().filter((charset) => charset.family === family)
  return SIZES.flatMap((size) =>
    Array.from(members, ({ name }) => {
      const bytes = encodeText('aéЖ😀'.repeat(size), name, { unmappable: 'replace' })
      return [bytes, decodeText(bytes, { charset: name })]
    }),
  )
}

function useIconvLite(iconv) {
  assert.ok(iconv.encodingExists('utf8'))
  return SIZES.flatMap((size) =>
    [...new Set(Object.values(iconv.encodings))].map((name) => {
      const text = 'aéЖ日\ufffd\ud800😀'.repeat(size / 8)
      const [encoder, decoder] = [iconv.getEncoder(name), iconv.getDecoder(name)]
      const bytes = iconv.encode(text, name)
      const chunked = decoder.write(encoder.write(text)) + decoder.write(encoder.end())
      return [[...bytes].join(), iconv.decode(bytes, name), chunked + decoder.end()]
    }),
  )
}

test('the realm lacks what came after ES2017', () => {
  const { evaluate } = es2017Realm()
  const later = `globalThis BigInt BigUint64Array WebAssembly WeakRef queueMicrotask [].flatMap [].at
    ''.trimStart ''.replaceAll Symbol.asyncIterator Symbol().description Promise.prototype.finally
    Object.fromEntries Object.hasOwn Uint8Array.prototype.at /a/.dotAll`
  for (const name of later.split(/\s+/)) assert.equal(evaluate(`typeof ${name}`), 'undefined', name)
})

for (const entry of entries) {
  test(`the entry ${entry}`, () =>
    assertSameInBothRealms(
      (realm) => {
        // This entry exports the classes that a browser has.
        if (entry === 'encoding-browser') realm.load(entryFile('polyfill-streams'))
        const exports = realm.load(entryFile(entry))
        if (entry.startsWith('polyfill')) return useInstalled(realm, entry)
        if (entry === 'iconv-lite') return useIconvLite(exports)
        if (entry.startsWith('encodings/')) return useTable(realm, entry.split('/')[1])
        if (entry.startsWith('charsets/')) return useFamily(realm, entry.split('/')[1])
        return useExports(realm, exports)
      },
      ENTRIES_THAT_NEED_BIGINT.includes(entry) ? ['BigInt'] : [],
    ))
}

for (const file of readdirSync(join(root, 'dist/script')).filter((name) => /\.m?js$/.test(name))) {
  const source = readFileSync(join(root, 'dist/script', file), 'utf8')
  const [name] = file.split('.')

  test(`the script file ${file}`, () =>
    assertSameInBothRealms((realm) => {
      if (name.startsWith('polyfill')) {
        realm.evaluate(source)
        return useInstalled(realm, name)
      }
      // Node needs a flag to run an ES module in a realm, so its export statement is rewritten.
      const { code } = transformSync(source, { format: 'iife', globalName: 'exported' })
      return useExports(realm, realm.evaluate(`'use strict'; ${code}; exported`))
    }))
}
