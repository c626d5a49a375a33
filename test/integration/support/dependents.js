// A user's project with the packages of dependents/, and with ours in place of iconv-lite.
import { cpSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createProject, packTarball } from '../../support/project.js'
import { toolsFolder } from './tools.js'

const dependentsFolder = join(toolsFolder, 'dependents')

/** npm keeps the locked versions as it adds the tarball. */
export function createDependentsApp() {
  const app = createProject()
  for (const name of ['package.json', 'package-lock.json', 'iconv-lite']) {
    cpSync(join(dependentsFolder, name), join(app.folder, name), { recursive: true })
  }
  app.install('--no-audit', '--ignore-scripts', packTarball())
  return { ...app, require: createRequire(join(app.folder, 'package.json')) }
}
