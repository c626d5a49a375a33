// Runs a module's source on an engine, and hands over each line that it prints.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { buildSync } from 'esbuild'
import { launchBrowser } from '../lib/browser.js'
import { engines } from '../lib/engines.js'
import { bundleForHermes } from '../lib/hermes.js'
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

async function onChromium(source, onLine) {
  const { outputFiles } = buildSync({
    stdin: { contents: `const print = console.log\n${source}`, resolveDir: root },
    bundle: true,
    platform: 'browser',
    write: false,
  })
  const browser = await launchBrowser('chromium')
  try {
    const page = await browser.openPage()
    page.on('console', (message) => message.type() === 'log' && onLine(message.text()))
    await page.evaluate(outputFiles[0].text)
  } finally {
    await browser.close()
  }
}

const node = ({ path, absence }) => ({ run: onNode(path), slice: 5, absence })

// Hermes has only a millisecond clock, so it needs longer slices.
const hermes = ({ path, absence }) => ({ run: onHermes(path), slice: 16, absence })

/** The engines that people run come first, and have targets. The last two are for comparison. */
export const ENGINES = {
  node24: node(engines.node24),
  hermesV1: hermes(engines.hermesV1),
  hermes260318099: hermes(engines.hermes260318099),
  chromium: { run: onChromium, slice: 5, absence: engines.chromium.absence },
  node20: node(engines.node20),
  hermes: hermes(engines.hermes),
}
