// Usage: npm run engines:install
// Installs conda-forge's builds of the engines that their makers do not publish on npm.
import { spawnSync } from 'node:child_process'
import { programFolder } from '../lib/engines.js'
import { fail } from '../lib/project.js'

const PACKAGES = {
  node10: 'nodejs=10',
  node18: 'nodejs=18',
  node20: 'nodejs=20',
  node24: 'nodejs=24',
  node26: 'nodejs=26',
  quickjs: 'quickjs',
}

const CREATE = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge']

for (const [name, spec] of Object.entries(PACKAGES)) {
  const { error, status } = spawnSync(
    'micromamba',
    [...CREATE, '--prefix', programFolder(name), spec],
    { stdio: 'inherit' },
  )
  if (error) fail(`Could not run micromamba, which installs ${spec}: ${error.message}`)
  if (status !== 0) fail(`micromamba could not install ${spec}`)
}
