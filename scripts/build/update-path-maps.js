// `npm run paths`: writes package.json's path maps from src/entries. With --check, only compares.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, manifest, root } from '../lib/project.js'
import { pathMaps } from './path-maps.js'

// Compared as text, because the order of conditions matters.
const stale = Object.keys(pathMaps).filter(
  (field) => JSON.stringify(manifest[field]) !== JSON.stringify(pathMaps[field]),
)

if (!process.argv.includes('--check')) {
  const text = JSON.stringify({ ...manifest, ...pathMaps }, null, 2)
  writeFileSync(join(root, 'package.json'), `${text}\n`)
} else if (stale.length > 0) {
  fail(`package.json is out of date (${stale.join(', ')}): run \`npm run paths\``)
}
