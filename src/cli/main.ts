import { createRequire } from 'node:module'
import { type Command, HELP, parseCommand } from './arguments.js'
import { convertText } from './convert.js'
import { describeEncodings } from './detect.js'
import { Failure, report } from './failure.js'
import { type Chunks, type Input, openInputs, type Path } from './input.js'
import { writeOutput } from './output.js'
import { withProgress } from './progress.js'

const INFO_TEXTS = {
  help: () => HELP,
  list: async () => (await import('./names.js')).listOfEncodings(),
  version: () =>
    `${createRequire(import.meta.url)('web-encoding-polyfill/package.json').version}\n`,
}

async function* inputsOf(paths: Path[], output: Path): AsyncGenerator<Input> {
  // A progress line would garble what is being typed or shown.
  const isOnScreen =
    (paths.includes(undefined) && process.stdin.isTTY) || (!output && process.stdout.isTTY)
  const showsProgress = process.stderr.isTTY && !isOnScreen
  for await (const input of openInputs(paths)) yield showsProgress ? withProgress(input) : input
}

async function* resultOf(command: Command): Chunks {
  if (!('inputs' in command)) return yield Buffer.from(await INFO_TEXTS[command.job]())
  const inputs = inputsOf(command.inputs, command.output)
  if (command.job === 'convert') return yield* convertText(inputs, command)
  if (command.job === 'detect') return yield* describeEncodings(inputs)
  for await (const input of inputs) {
    if (command.job === 'decode') {
      const { decodeBytes } = await import('./byte-decoding.js')
      yield* decodeBytes(input, command.format, command.ignoresGarbage)
    } else {
      const { encodeBytes } = await import('./byte-encoding.js')
      yield* encodeBytes(input, command.format, command.wrap)
    }
  }
}

async function run(args: string[]): Promise<void> {
  try {
    const command = await parseCommand(args)
    await writeOutput('output' in command ? command.output : undefined, resultOf(command))
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    report(error.message)
    // Standard input may still be open, and would keep the process waiting.
    process.exit(error.exitCode)
  }
}

// This is not awaited. The parts that load on demand import this file, and would wait for it to end.
void run(process.argv.slice(2))
