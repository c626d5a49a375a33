// A user's project with the packed tarball in it, and with libraries at their locked versions.
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { entries, portableEntries } from '../../../scripts/lib/entries.js'
import { manifest } from '../../../scripts/lib/project.js'
import { createProject, packTarball } from '../../support/project.js'
import { toolPath } from './tools.js'

const specifiersOf = (names) => [
  manifest.name,
  ...names.flatMap((entry) => [`${manifest.name}/${entry}`, `${manifest.name}/${entry}.js`]),
]

/** Every way to name the package or one of its entries that load on any engine. */
export const specifiers = specifiersOf(portableEntries)

/** The same, with the entry that needs Node. */
export const nodeSpecifiers = specifiersOf(entries)

/** Copies the package in `source`, and those that it needs, into `folder`'s node_modules. */
export function copyPackage(source, folder) {
  const file = join(source, 'package.json')
  const { name, dependencies = {} } = JSON.parse(readFileSync(file, 'utf8'))
  cpSync(source, join(folder, 'node_modules', name), { recursive: true })
  for (const dependency of Object.keys(dependencies)) {
    const candidates = createRequire(file).resolve.paths(dependency)
    copyPackage(candidates.map((path) => join(path, dependency)).find(existsSync), folder)
  }
}

/** Links a tool that is too big to copy into the app's node_modules, as `name`. */
export function linkTool(app, tool, name = tool) {
  const link = join(app.folder, 'node_modules', name)
  rmSync(link, { force: true })
  symlinkSync(toolPath(tool), link, 'junction')
}

export function createApp(...libraries) {
  const app = createProject()
  app.install('--no-audit', packTarball())
  for (const library of libraries) copyPackage(toolPath(library), app.folder)
  return app
}

/** Gives `library` another version of the package, nested as npm would nest it. */
export function nestCopy(app, library) {
  const installed = join(app.folder, 'node_modules', manifest.name)
  const nested = `node_modules/${library}/node_modules/${manifest.name}`
  cpSync(installed, join(app.folder, nested), { recursive: true })
  app.write({ [`${nested}/package.json`]: JSON.stringify({ ...manifest, version: '99.0.0' }) })
}
