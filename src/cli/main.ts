import type { Stats } from 'node:fs'
import { createRequire } from 'node:module'
import { type Command, HELP, parseCommand } from './arguments.js'
import { Failure } from './io/failure.js'
import { commandArguments } from './io/file-names.js'
import { type Chunks, type Input, openInputs, type Path } from './io/input.js'
import { report } from './io/messages.js'
import { writeOutput } from './io/output.js'
import { withProgress } from './io/progress.js'

const INFO_TEXTS = {
  help: () => HELP,
  list: async () => (await import('./text/list.js')).listOfEncodings(),
  version: () =>
    `${createRequire(import.meta.url)('web-encoding-polyfill/package.json').version}\n`,
}

async function* inputsOf(paths: Path[], output: Path, growing?: Stats): AsyncGenerator<Input> {
  // A progress line would garble what is being typed or shown.
  const isOnScreen =
    (paths.includes(undefined) && process.stdin.isTTY) || (!output && process.stdout.isTTY)
  const showsProgress = process.stderr.isTTY && !isOnScreen
  for await (const input of openInputs(paths, growing)) {
    yield showsProgress ? withProgress(input) : input
  }
}

async function* resultOf(command: Command, growing?: Stats): Chunks {
  if (!('inputs' in command)) return yield Buffer.from(await INFO_TEXTS[command.job]())
  // detect is done with a file before it writes about it, so it may read its own output.
  const refused = command.job === 'detect' ? undefined : growing
  const inputs = inputsOf(command.inputs, command.output, refused)
  if (command.job === 'convert') {
    const { convertText } = await import('./text/convert.js')
    return yield* convertText(inputs, command)
  }
  if (command.job === 'detect') {
    const { describeEncodings } = await import('./text/detect.js')
    return yield* describeEncodings(inputs, command.hints)
  }
  for await (const input of inputs) {
    if (command.job === 'decode') {
      const { decodeBytes } = await import('./bytes/decode.js')
      yield* decodeBytes(input, command.format, command.ignoresGarbage)
    } else {
      const { encodeBytes } = await import('./bytes/encode.js')
      yield* encodeBytes(input, command.format, command.wrap)
    }
  }
}

async function run(args: string[]): Promise<void> {
  try {
    const command = await parseCommand(args)
    const output = 'output' in command ? command.output : undefined
    await writeOutput(output, (growing) => resultOf(command, growing))
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    report(error.message)
    // Standard input may still be open, and would keep the process waiting.
    process.exit(error.exitCode)
  }
}

// This is not awaited. The parts that load on demand import this file, and would wait for it to end.
void run(commandArguments())
