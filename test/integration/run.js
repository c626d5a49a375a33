// `npm run test:integration`: installs the tools if need be, then runs the named tests, or all.
import { spawnSync } from 'node:child_process'
import { bin, fail, root } from '../../scripts/lib/project.js'
import { toolsFolder } from './support/tools.js'

const succeeds = (command, args, options) =>
  spawnSync(command, args, { stdio: 'inherit', shell: process.platform === 'win32', ...options })
    .status === 0

if (!succeeds('npm', ['ls'], { cwd: toolsFolder, stdio: 'ignore' })) {
  const args = ['ci', '--ignore-scripts', '--no-audit', '--no-fund']
  if (!succeeds('npm', args, { cwd: toolsFolder })) fail('Could not install the tools')
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['*']
const files = names.map((name) => `test/integration/${name}.test.js`)
if (!succeeds(bin('exodus-test'), files, { cwd: root })) process.exitCode = 1
