import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { root } from './project.js'

/** Every import path of the package, such as "encoding" and "encodings/big5". */
export const entries = readdirSync(join(root, 'src/entries'), { recursive: true })
  .filter((file) => /^[^.]+\.ts$/.test(file))
  .map((file) => file.slice(0, -'.ts'.length).replaceAll(sep, '/'))
  .toSorted()

/** All but the one that imports `node:stream`, which a bundle for a browser or an app cannot have. */
export const portableEntries = entries.filter((entry) => entry !== 'node-streams')
