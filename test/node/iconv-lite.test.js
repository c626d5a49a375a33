// The iconv-lite entry as a module: its shape, its streams and its bundle.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import stream from 'node:stream'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { root } from '../../scripts/lib/project.js'

const ENTRY = 'web-encoding-polyfill/iconv-lite'
const iconv = createRequire(import.meta.url)(ENTRY)

const collect = (converter, chunks) =>
  promisify((done) => stream.Readable.from(chunks).pipe(converter).collect(done))()

const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false, ...options })
    .outputFiles[0].text

test('require gives the object whose properties count', (t) => {
  t.after(() => (iconv.defaultCharSingleByte = '?'))
  iconv.defaultCharSingleByte = '*'
  assert.deepEqual(iconv.encode('é', 'ascii'), Buffer.from('*'))
  assert.equal(iconv.default, iconv)
})

test('collect gives the whole output, or the error', async () => {
  assert.equal(
    await collect(iconv.decodeStream('sjis'), [Buffer.of(0x93), Buffer.of(0x8c, 0x93)]),
    '東\ufffd',
  )
  assert.deepEqual(
    await collect(iconv.encodeStream('utf8'), ['\ud83d', '\ude00']),
    Buffer.from('😀'),
  )
  await assert.rejects(collect(iconv.encodeStream('utf8'), [Buffer.of(1)]), /needs strings/)
})

test('the build that Jest loads with jsdom has streams, even without getBuiltinModule', () => {
  const script = `delete process.getBuiltinModule
    require('${ENTRY}').decodeStream('cp437').end(Buffer.of(0x82)).collect((_, text) => console.log(text))`
  const args = ['--conditions=browser', '--input-type=commonjs', '--eval', script]
  assert.equal(spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).stdout, 'é\n')
})

for (const [target, options] of Object.entries({
  browsers: { platform: 'browser' },
  'React Native': { platform: 'neutral', conditions: ['react-native'], format: 'iife' },
})) {
  for (const load of [`require('${ENTRY}')`, `imported\nimport imported from '${ENTRY}'`]) {
    test(`a bundle for ${target} needs no part of Node, by ${load.slice(0, 6)}`, async () => {
      const realm = {}
      runInNewContext(bundle(`globalThis.iconv = ${load}`, options), realm)
      const bundled = realm.iconv
      bundled.defaultCharSingleByte = '*'
      assert.deepEqual([...bundled.encode('東é', 'sjis')], [0x93, 0x8c, 0x2a])
      assert.equal(bundled.decode(Uint8Array.of(0x82), 'cp437'), 'é')
      assert.equal(bundled.supportsStreams, false)
      assert.throws(() => bundled.decodeStream('utf8'), /enableStreamingAPI/)
      bundled.enableStreamingAPI(stream)
      assert.equal(bundled.supportsStreams, true)
      assert.equal(await collect(bundled.decodeStream('cp437'), [Buffer.of(0x82)]), 'é')
    })
  }
}

test("no build links the detector's model", () => {
  const model = readFileSync(join(root, 'tables/detection/model.ts'), 'utf8')
  const pieces = model.match(/[!#%&(-[\]-_a-~]{40}/g)
  for (const options of [
    { platform: 'browser' },
    { platform: 'node' },
    { platform: 'neutral', conditions: ['react-native'] },
  ]) {
    const [detect, entry] = ['detect', 'iconv-lite'].map((name) =>
      bundle(`export * from 'web-encoding-polyfill/${name}'`, { ...options, treeShaking: false }),
    )
    assert.ok(pieces.filter((piece) => detect.includes(piece)).length > 50)
    assert.deepEqual(
      pieces.filter((piece) => entry.includes(piece)),
      [],
    )
  }
})

test("a short result is written straight into Node's pool", () => {
  for (const name of ['cp1251', 'utf8', 'utf16le']) {
    assert.equal(iconv.encode('д'.repeat(200), name).buffer.byteLength, Buffer.poolSize, name)
  }
})
