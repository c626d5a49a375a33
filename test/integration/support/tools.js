// The packages that test/integration/package.json holds.
import { join } from 'node:path'
import { root } from '../../../scripts/lib/project.js'

export const toolsFolder = join(root, 'test/integration')

export const toolPath = (path) => join(toolsFolder, 'node_modules', path)
