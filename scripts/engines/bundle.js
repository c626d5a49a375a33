// @exodus/test's own bundles do not serve here. On bare engines they install a peer as the global
// TextDecoder and always pick the react-native build, and its browser pages are not isolated.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from '../lib/project.js'

const inBundle = (file) => join(root, 'test/engines/in-bundle', file)

// The port of node:assert that `npm test` uses on Hermes.
const assertPort = createRequire(import.meta.resolve('@exodus/test-bundler/bundle')).resolve(
  'assert/',
)

/** A script that runs one test file, and leaves the promise of its end in `testsEnded`. */
export async function bundleTest(file, env, target) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    footer: { js: 'globalThis.testsEnded = runTests()' },
    absWorkingDir: root,
    bundle: true,
    format: 'iife',
    ...target,
    alias: {
      'node:test': inBundle('node-test.js'),
      'node:assert/strict': inBundle('assert-strict.cjs'),
      'node:assert': assertPort,
    },
    inject: [inBundle('host.js')],
    define: {
      // As a string: esbuild hangs when an injected file uses a defined object.
      BUNDLED_ENV: JSON.stringify(JSON.stringify(env)),
      'import.meta.resolve': 'resolveAsBundled',
    },
    metafile: true,
    write: false,
    logLevel: 'silent',
  })
  const imports = metafile.inputs[file].imports.map(({ original, path }) => [original, path])
  const resolved = JSON.stringify(Object.fromEntries(imports))
  return `var resolveAsBundled = (name) => (${resolved})[name];\n${outputFiles[0].text}`
}
