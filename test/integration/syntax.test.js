// What we ship parses at the stated floor, and still parses once a bundler has rewritten it.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { parseSync } from '@swc/core'
import { parse } from 'acorn'
import { build } from 'esbuild'
import { entries } from '../../scripts/lib/entries.js'
import { addHashes } from '../support/project.js'
import { createApp } from './support/app.js'

const app = createApp()
addHashes(app)
const installed = join(app.folder, 'node_modules/web-encoding-polyfill')

const scriptsIn = (folder) =>
  readdirSync(join(installed, folder), { recursive: true })
    .filter((file) => /\.m?js$/.test(file))
    .map((file) => join(folder, file))

const AT_THE_FLOOR = {
  'the web CommonJS build': scriptsIn('dist/cjs/web'),
  'the stubs': entries.map((entry) => `${entry}.js`),
  'the script files': scriptsIn('dist/script'),
}

for (const [name, files] of Object.entries(AT_THE_FLOOR)) {
  test(`acorn parses ${name} as ES2017`, () => {
    assert.ok(files.length > 0)
    for (const file of files) {
      const code = readFileSync(join(installed, file), 'utf8')
      const sourceType = file.endsWith('.mjs') ? 'module' : 'script'
      assert.doesNotThrow(() => parse(code, { ecmaVersion: 2017, sourceType }), file)
    }
  })
}

const TARGETS = {
  browsers: { platform: 'browser' },
  Node: { platform: 'node' },
  'React Native': { platform: 'browser', conditions: ['react-native'] },
}

for (const [name, options] of Object.entries(TARGETS)) {
  for (const minify of [false, true]) {
    test(`swc parses every entry as esbuild ${minify ? 'minifies' : 'bundles'} it for ${name}`, async () => {
      const { outputFiles } = await build({
        ...options,
        absWorkingDir: app.folder,
        entryPoints: entries.map((entry) => ({ in: `web-encoding-polyfill/${entry}`, out: entry })),
        external: ['node:stream'],
        outdir: 'out',
        bundle: true,
        format: 'esm',
        minify,
        write: false,
      })
      assert.equal(outputFiles.length, entries.length)
      for (const { path, text } of outputFiles) {
        assert.doesNotThrow(() => parseSync(text, { syntax: 'ecmascript', target: 'esnext' }), path)
      }
    })
  }
}
