// Runs a module's source on an engine, and hands over each line that it prints.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { bundleForHermes, hermes, NO_HERMES } from '../lib/hermes.js'
import { root } from '../lib/project.js'

async function runScript(command, flags, script, onLine) {
  const file = join(root, '.build/bench.js')
  writeFileSync(file, script)
  const child = spawn(command, [...flags, file], { stdio: ['ignore', 'pipe', 'inherit'] })
  createInterface({ input: child.stdout }).on('line', onLine)
  const [status] = await once(child, 'close')
  if (status !== 0) throw new Error(`${command} failed`)
}

const onNode = (path) => (source, onLine) =>
  runScript(path, [], `const print = console.log\n${source.replaceAll("'./", "'../")}`, onLine)

const onHermes = (path) => (source, onLine) =>
  runScript(path, ['-O', '-w'], bundleForHermes(source), onLine)

// Hermes has only a millisecond clock, so it needs longer slices.
export const ENGINES = {
  [`node${parseInt(process.versions.node)}`]: { run: onNode(process.execPath), slice: 8 },
  hermes: { run: onHermes(hermes), slice: 25, absence: !hermes && NO_HERMES },
}
