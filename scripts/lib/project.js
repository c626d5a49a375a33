import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'))

export const manifest = readJson('package.json')

/**
 * The script behind a dev dependency's command, for Node to run. On Windows, node_modules/.bin
 * holds only shims that need a shell.
 */
export function bin(command) {
  const { packages } = readJson('package-lock.json')
  for (const name of Object.keys(manifest.devDependencies)) {
    const script = packages[`node_modules/${name}`]?.bin?.[command]
    if (script) return join(root, 'node_modules', name, script)
  }
  throw new Error(`No dev dependency provides the command ${command}`)
}

export function fail(message) {
  console.error(message)
  process.exit(1)
}
