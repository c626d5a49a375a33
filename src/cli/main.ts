import type { Stats } from 'node:fs'
import { createRequire } from 'node:module'
import { type Command, HELP, parseCommand } from './arguments.js'
import { Failure } from './io/failure.js'
import { commandArguments } from './io/file-names.js'
import { type Chunks, type Input, openInputs, type Path } from './io/input.js'
import { clearStatus, report } from './io/messages.js'
import { writeOutput } from './io/output.js'
import { createProgress } from './io/progress.js'

const INFO_TEXTS = {
  help: () => HELP,
  list: async () => (await import('./text/list.js')).listOfEncodings(),
  'list-by-family': async () => (await import('./text/list.js')).listByFamily(),
  version: () =>
    `${createRequire(import.meta.url)('web-encoding-polyfill/package.json').version}\n`,
}

type SingleOutputCommand = Exclude<Command, { job: 'convert-each' }>

/** `showsData` is whether the converted data itself goes to standard output. */
async function* inputsOf(
  paths: Path[],
  showsData: boolean,
  growing?: Stats,
): AsyncGenerator<Input> {
  // A progress line would garble what is being typed or shown.
  const isOnScreen =
    (paths.includes(undefined) && process.stdin.isTTY) || (showsData && process.stdout.isTTY)
  const track = isOnScreen ? undefined : createProgress(paths)
  for await (const input of openInputs(paths, growing)) yield track?.(input) ?? input
}

/** A report may share the terminal with the progress line. */
async function* clearingStatus(lines: Chunks): Chunks {
  for await (const chunk of lines) {
    clearStatus()
    yield chunk
  }
}

async function* resultOf(command: SingleOutputCommand, growing?: Stats): Chunks {
  if (!('inputs' in command)) return yield Buffer.from(await INFO_TEXTS[command.job]())
  if (command.job === 'detect') {
    const { describeEncodings } = await import('./text/detect.js')
    // It is done with a file before it writes about it, so it may read its own output.
    const inputs = inputsOf(command.inputs, false)
    return yield* clearingStatus(describeEncodings(inputs, command.hints, command.json))
  }
  if (command.job === 'check') {
    const { listProblems } = await import('./text/check.js')
    const inputs = inputsOf(command.inputs, false, growing)
    return yield* clearingStatus(listProblems(inputs, command, command.json))
  }
  const inputs = inputsOf(command.inputs, !command.output, growing)
  if (command.job === 'convert') {
    const { createConverter } = await import('./text/convert.js')
    return yield* createConverter(command)(inputs)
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
    if (command.job === 'convert-each') {
      const { convertEach } = await import('./text/convert-each.js')
      return await convertEach(command.files, command.folder, command)
    }
    const output = 'output' in command ? command.output : undefined
    await writeOutput(output, (growing) => resultOf(command, growing))
    clearStatus()
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    report(error.message)
    // Standard input may still be open, and would keep the process waiting.
    process.exit(error.exitCode)
  }
}

// This is not awaited. The parts that load on demand import this file, and would wait for it to end.
void run(commandArguments())
