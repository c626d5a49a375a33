// `npm run test:integration`: installs the tools if need be, then runs the named tests, or all.
import { spawnSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { bin, fail, root } from '../../scripts/lib/project.js'
import { expo54Folder, expoFolder, node24 } from './support/expo.js'
import { toolsFolder } from './support/tools.js'

const succeeds = (command, args, options) =>
  spawnSync(command, args, { stdio: 'inherit', shell: process.platform === 'win32', ...options })
    .status === 0

function installTools(cwd, env) {
  if (succeeds('npm', ['ls'], { cwd, env, stdio: 'ignore' })) return
  const args = ['ci', '--ignore-scripts', '--no-audit', '--no-fund']
  if (!succeeds('npm', args, { cwd, env })) fail(`Could not install the tools in ${cwd}`)
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['*']
const willRun = (name) => names.includes('*') || names.includes(name)

installTools(toolsFolder)
if (willRun('expo-54')) installTools(expo54Folder)
// Without Node 24, the tests that need these tools say that they are skipped.
if (node24 && (willRun('expo') || willRun('metro'))) {
  installTools(expoFolder, { ...process.env, PATH: dirname(node24) + delimiter + process.env.PATH })
}

const files = names.map((name) => `test/integration/${name}.test.js`)
const runner = [bin('exodus-test'), ...files]
if (!succeeds(process.execPath, runner, { cwd: root, shell: false })) process.exitCode = 1
