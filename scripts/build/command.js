import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { rollup } from 'rollup'
import { manifest, root } from '../lib/project.js'

/** Bundles the compiled command into the one file that package.json names. */
export async function bundleCommand() {
  const bundle = await rollup({
    input: join(root, '.build/cli/src/cli/main.js'),
    external: (id) => id.startsWith('node:') || id.startsWith(manifest.name),
  })
  const file = join(root, manifest.bin['web-encoding'])
  await bundle.write({ file, banner: '#!/usr/bin/env node' })
  await bundle.close()
  chmodSync(file, 0o755)
}
