// Production builds for the browser, with each bundler's stock settings and no Node shims.
// Each writes `<folder>/main.js` and its chunks, and gives its warnings.
import { join } from 'node:path'
import { promisify } from 'node:util'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import webpack from 'webpack'

export const BUNDLERS = {
  async Rollup(app, entry, folder) {
    const warnings = []
    const bundle = await rollup({
      input: { main: join(app.folder, entry) },
      plugins: [nodeResolve({ browser: true, preferBuiltins: false }), commonjs()],
      onwarn: ({ message }) => warnings.push(message),
    })
    await bundle.write({ dir: join(app.folder, folder), format: 'es' })
    await bundle.close()
    return warnings
  },

  async esbuild(app, entry, folder) {
    const { warnings } = await esbuild.build({
      absWorkingDir: app.folder,
      entryPoints: { main: entry },
      outdir: folder,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      logLevel: 'silent',
    })
    return warnings.map(({ text }) => text)
  },

  async webpack(app, entry, folder) {
    const { compilation } = await promisify(webpack)({
      mode: 'production',
      context: app.folder,
      entry: `./${entry}`,
      output: { path: join(app.folder, folder), publicPath: `/${folder}/` },
      // The hint is about any bundle over 244 KiB.
      performance: { hints: false },
    })
    return [...compilation.errors, ...compilation.warnings].map(({ message }) => message)
  },
}
