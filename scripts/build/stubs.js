import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { entries } from '../lib/entries.js'
import { root } from '../lib/project.js'
import { builtEntry, outsideBrowsers } from './path-maps.js'

/** Writes a one-line file at each import path, for resolvers that ignore `exports`. */
export function writeStubs() {
  for (const entry of entries) {
    const target = posix.relative(
      posix.dirname(entry),
      builtEntry('cjs', 'web', outsideBrowsers(entry)),
    )
    const path = target.startsWith('.') ? target : `./${target}`
    const file = join(root, `${entry}.js`)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, `module.exports = require('${path}')\n`)
  }
}
