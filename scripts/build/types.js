import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { entries } from '../lib/entries.js'
import { compiled, dist } from './bundle.js'
import { COMMON_JS_TYPES, OBJECT_ENTRY } from './object-entry.js'

const RELATIVE_IMPORT = /(?<=['"])(\.[^'"]+)\.js(?=['"])/g

const read = (module) => readFileSync(join(compiled, 'src', `${module}.d.ts`), 'utf8')
const resolveFrom = (module, path) => posix.join(posix.dirname(module), path)

function write(format, module, source) {
  const file = join(dist, format, 'types', `${module}.d.ts`)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, source)
}

/**
 * Copies the declarations that the entries reach. Those of ES modules can import CommonJS's, so most
 * are written once. A default export cannot be shared, as it means something else in CommonJS.
 */
export function copyTypes() {
  const reached = new Set(entries.map((entry) => `entries/${entry}`))
  const inBoth = new Set(reached)
  for (const module of reached) {
    const source = read(module)
    for (const [, path] of source.matchAll(RELATIVE_IMPORT)) reached.add(resolveFrom(module, path))
    if (/^export default /m.test(source)) inBoth.add(module)
    write('cjs', module, source)
  }
  write('cjs', `entries/${OBJECT_ENTRY}`, COMMON_JS_TYPES)

  for (const module of inBoth) {
    const redirect = (whole, path) => {
      const imported = resolveFrom(module, path)
      if (inBoth.has(imported)) return whole
      return `${posix.relative(posix.dirname(`/esm/types/${module}`), `/cjs/types/${imported}`)}.js`
    }
    write('esm', module, read(module).replace(RELATIVE_IMPORT, redirect))
  }
}
