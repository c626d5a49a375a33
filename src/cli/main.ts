import { createRequire } from 'node:module'
import { type Command, HELP, parseCommand } from './arguments.js'
import { decodeBytes, encodeBytes } from './byte-formats.js'
import { convertText } from './convert.js'
import { Failure, report } from './failure.js'
import { type Chunks, openInput } from './input.js'
import { listOfEncodings } from './labels.js'
import { writeOutput } from './output.js'
import { withProgress } from './progress.js'

const INFO_TEXTS = {
  help: () => HELP,
  list: listOfEncodings,
  version: () =>
    `${createRequire(import.meta.url)('web-encoding-polyfill/package.json').version}\n`,
}

async function* chunksOf(text: string): Chunks {
  yield Buffer.from(text)
}

async function run(command: Command): Promise<void> {
  if (!('input' in command)) return writeOutput(undefined, chunksOf(INFO_TEXTS[command.job]()))

  // A progress line would garble what is being typed or shown.
  const isOnScreen =
    (!command.input && process.stdin.isTTY) || (!command.output && process.stdout.isTTY)
  const opened = await openInput(command.input)
  const input = process.stderr.isTTY && !isOnScreen ? withProgress(opened) : opened

  if (command.job === 'convert') return writeOutput(command.output, convertText(input, command))
  if (command.job === 'decode') {
    return writeOutput(command.output, decodeBytes(input, command.format))
  }
  return writeOutput(command.output, encodeBytes(input, command.format, command.wrap))
}

try {
  await run(parseCommand(process.argv.slice(2)))
} catch (error) {
  if (!(error instanceof Failure)) throw error
  report(error.message)
  // Standard input may still be open, and would keep the process waiting.
  process.exit(error.exitCode)
}
