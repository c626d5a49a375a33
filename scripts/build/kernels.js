import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import loadWabt from 'wabt'
import { root } from '../lib/project.js'
import { compiled } from './bundle.js'

const FOLDER = 'src/backends/wasm'

/** Compiles each x.wat to a module x.wat.js, beside what tsc wrote, that exports its bytes. */
export async function compileKernels() {
  const wabt = await loadWabt()
  for (const file of readdirSync(join(root, FOLDER)).filter((name) => name.endsWith('.wat'))) {
    const module = wabt.parseWat(file, readFileSync(join(root, FOLDER, file), 'utf8'))
    module.validate()
    const source = `// Compiled from ${FOLDER}/${file}\nexport default [${module.toBinary({}).buffer}]\n`
    writeFileSync(join(compiled, FOLDER, `${file}.js`), source)
  }
}
