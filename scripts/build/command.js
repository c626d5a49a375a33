import { chmodSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { rollup } from 'rollup'
import { manifest, root } from '../lib/project.js'
import { backendOf, compiled } from './bundle.js'
import { stripComments } from './comments.js'

const compiledCommand = join(root, '.build/cli')

/** The library's inner modules come from its own compilation, where their back ends and kernels are. */
const innerModules = {
  name: 'inner-modules',
  resolveId(source, importer) {
    if (!source.startsWith('.') || !importer?.startsWith(compiledCommand)) return null
    const path = relative(compiledCommand, resolve(dirname(importer), source))
    return path.startsWith(join('src', 'cli') + sep) ? null : join(compiled, path)
  },
}

/**
 * Bundles the compiled command into the file that package.json names. The parts that it loads on
 * demand go into a folder beside that.
 */
export async function bundleCommand() {
  const bundle = await rollup({
    input: join(compiledCommand, 'src/cli/main.js'),
    plugins: [innerModules, backendOf('node'), stripComments],
    treeshake: {
      moduleSideEffects: (id) => !id.startsWith(compiled),
      tryCatchDeoptimization: false,
    },
    external: (id) => id.startsWith('node:') || id.startsWith(manifest.name),
    // Those parts may then import from the main file, which saves loading another at the start.
    preserveEntrySignatures: false,
  })
  const file = join(root, manifest.bin['web-encoding'])
  await bundle.write({
    dir: dirname(file),
    entryFileNames: basename(file),
    chunkFileNames: 'cli/[name].js',
    banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
  })
  await bundle.close()
  chmodSync(file, 0o755)
}
