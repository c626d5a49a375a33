// Compiles with tsc, then has Rollup write dist/<format>/<target>/. See docs/architecture.md.
import { execFileSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, root } from '../lib/project.js'
import { bundleBuild, bundleSharedTables, compiled, dist, FORMATS, TARGETS } from './bundle.js'
import { inlineMultiByte } from './chunks.js'
import { bundleCommand } from './command.js'
import { compileKernels } from './kernels.js'
import { bundleScriptFiles } from './script-files.js'
import { writeStubs } from './stubs.js'
import { copyTypes } from './types.js'

for (const folder of [compiled, dist]) rmSync(folder, { recursive: true, force: true })

const tsc = (...args) =>
  execFileSync(process.execPath, [bin('tsc'), ...args], { cwd: root, stdio: 'inherit' })

tsc()
await compileKernels()
for (const format of FORMATS) {
  await bundleSharedTables(format)
  for (const target of TARGETS) await bundleBuild(format, target)
}
await inlineMultiByte(dist)
copyTypes()
writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
await bundleScriptFiles()
writeStubs()

// The command is compiled against the built package, as any user's program is.
tsc('--project', 'src/cli')
await bundleCommand()
