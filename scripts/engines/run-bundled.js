// For engines that take one script. Each test file gets a fresh global, as it does on Node.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { launchBrowser } from '../lib/browser.js'
import { versionOf } from '../lib/engines.js'
import { root } from '../lib/project.js'
import { bundleTest } from './bundle.js'
import { execute, TIMEOUT } from './execute.js'

const END = /^# end of tests$/m

export async function runEachFile({ files, env }, target, runScript) {
  const outputs = []
  for (const file of files) {
    const attempt = async () => runScript(await bundleTest(file, env, target))
    const { output, ok } = await attempt().catch((error) => ({ output: String(error), ok: false }))
    outputs.push(output)
    // A shell exits with success when a promise never settles.
    if (!ok || !END.test(output)) outputs.push(`‼ FATAL ${file} did not run to its end`)
  }
  return { output: outputs.join('\n'), ok: true }
}

function writeScratch(engineName, file, contents) {
  const folder = join(root, '.build/engines', engineName)
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, file), contents)
  return join(folder, file)
}

export const inShell =
  (target, flags = []) =>
  (job) =>
    runEachFile(job, target, (script) =>
      execute(job.path, [...flags, writeScratch(job.name, 'tests.js', script)]),
    )

const WORKER = `export default {
  async test() {
    await import('./tests.js')
    await testsEnded
  },
}`

const workerdConfig = (date) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "tests", worker = (
  modules = [
    (name = "worker.js", esModule = embed "worker.js"),
    (name = "tests.js", esModule = embed "tests.js"),
  ],
  compatibilityDate = "${date}",
))]);`

export const inWorkerd = (target) => (job) => {
  writeScratch(job.name, 'worker.js', WORKER)
  const config = writeScratch(job.name, 'config.capnp', workerdConfig(versionOf(job.name)))
  return runEachFile(job, target, (script) => {
    writeScratch(job.name, 'tests.js', script)
    const { output, ok } = execute(job.path, ['test', config])
    return { output: output.replace(/^.*debug: \[ (TEST|PASS) ].*$/gm, ''), ok }
  })
}

async function runInPage(page, script) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  const lines = await Promise.race([
    page.evaluate(`globalThis.printed = []; globalThis.print = (line) => printed.push(line);
      ${script}; testsEnded.then(() => printed)`),
    setTimeout(TIMEOUT, ['Timed out'], { ref: false }),
  ]).finally(() => page.close())
  return { output: [...lines, ...errors].join('\n'), ok: errors.length === 0 }
}

export const inBrowser = (target) => async (job) => {
  const browser = await launchBrowser(job.name)
  try {
    return await runEachFile(job, target, async (script) =>
      runInPage(await browser.openPage(), script),
    )
  } finally {
    await browser.close()
  }
}
