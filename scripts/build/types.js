import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { entries } from '../lib/entries.js'
import { compiled, dist, FORMATS } from './bundle.js'
import { COMMON_JS_TYPES, OBJECT_ENTRY } from './object-entry.js'

/** Copies the declarations that the entries reach, once for each module format. */
export function copyTypes() {
  const files = new Set(entries.map((entry) => join('entries', `${entry}.d.ts`)))
  for (const file of files) {
    const source = readFileSync(join(compiled, 'src', file), 'utf8')
    for (const [, path] of source.matchAll(/['"](\.[^'"]+)\.js['"]/g)) {
      files.add(join(dirname(file), `${path}.d.ts`))
    }
    for (const format of FORMATS) {
      const target = join(dist, format, 'types', file)
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(target, source)
    }
  }
  writeFileSync(join(dist, `cjs/types/entries/${OBJECT_ENTRY}.d.ts`), COMMON_JS_TYPES)
}
