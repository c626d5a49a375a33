import { join } from 'node:path'
import { build } from 'esbuild'
import { dist, SYNTAX_FLOOR } from './bundle.js'

const SCRIPT_FILES = [
  { entry: 'polyfill', format: 'iife', file: 'polyfill.min.js' },
  { entry: 'polyfill-lite', format: 'iife', file: 'polyfill-lite.min.js' },
  { entry: 'polyfill-base64', format: 'iife', file: 'polyfill-base64.min.js' },
  { entry: 'encoding', format: 'esm', file: 'encoding.min.mjs' },
]

/** Writes dist/script/: single minified files, for a script tag, an import map or a worklet. */
export async function bundleScriptFiles() {
  for (const { entry, format, file } of SCRIPT_FILES) {
    await build({
      entryPoints: [join(dist, 'esm/web/entries', `${entry}.js`)],
      outfile: join(dist, 'script', file),
      bundle: true,
      minify: true,
      format,
      target: SYNTAX_FLOOR,
    })
  }
}
