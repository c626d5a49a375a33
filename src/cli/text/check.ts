// The job of --check: lists what would stop a conversion, in the form that compilers use.
import { BAD_DATA, Failure } from '../io/failure.js'
import { CHUNK_BYTES, type Chunks, type Input } from '../io/input.js'
import { jsonLine } from '../io/json.js'
import { counted, printable, report } from '../io/messages.js'
import { webMeaningWatcher } from './label-warnings.js'
import { codePointName } from './names.js'
import type { Conversion, Doubt } from './options.js'
import { createTargetChecker, findProblems, type Problem } from './problems.js'
import { warn } from './read.js'

/** Any other character would be invisible between quotes, or would act on the terminal. */
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u

function describe(problem: Problem): string {
  const { encoding = 'in the encoding that is likeliest so far' } = problem
  if (problem.kind === 'unmappable') {
    const character = String.fromCodePoint(problem.codePoint)
    const shown = VISIBLE.test(character) ? ` "${character}"` : ''
    return `${encoding} has no character ${codePointName(problem.codePoint)}${shown}`
  }
  const { bytes, length, offset } = problem
  const spelling = bytes?.toUpperCase().replace(/../g, ' $&') ?? ''
  const [noun, verb] = length === 1 ? ['byte', 'is'] : ['bytes', 'are']
  return `the ${noun}${spelling} at offset ${offset} ${verb} not valid ${encoding}`
}

function formatterFor(input: Input, json: boolean): (problem: Problem) => string {
  if (json) {
    return (problem) =>
      jsonLine(input, { ...problem, encoding: undefined, message: describe(problem) })
  }
  const name = printable(input.name)
  return (problem) => `${name}:${problem.line}:${problem.column}: ${describe(problem)}\n`
}

/** It sets the exit code at the first problem, so that it holds even if the reader leaves early. */
export async function* listProblems(
  inputs: AsyncIterable<Input>,
  conversion: Conversion,
  json: boolean,
): Chunks {
  const watch = webMeaningWatcher(conversion, (message) => warn(conversion, message), true)
  const target = createTargetChecker(conversion.to, watch)
  let problemCount = 0
  let fileCount = 0

  async function* checkInput(input: Input): Chunks {
    /** These stop a conversion too, though they have no place in the text. */
    function onDoubt(doubt: Doubt): void {
      if (doubt.kind === 'not-text') {
        const cause = 'it does not look like text. If it is, name its encoding with -f'
        throw new Failure(BAD_DATA, `${input.name}: ${cause}`)
      }
      if (doubt.kind !== 'unmarked-unicode') return
      process.exitCode = BAD_DATA
      // Otherwise it is shown as a warning.
      if (conversion.silent) report(`${input.name}: ${doubt.message}`)
    }

    const format = formatterFor(input, json)
    const countBefore = problemCount
    for await (const problems of findProblems(input, conversion, target, { onDoubt })) {
      let lines = ''
      for (const problem of problems) {
        if (problemCount++ === countBefore) {
          fileCount++
          process.exitCode = BAD_DATA
        }
        lines += format(problem)
        if (lines.length < CHUNK_BYTES) continue
        yield Buffer.from(lines)
        lines = ''
      }
      if (lines) yield Buffer.from(lines)
    }
  }

  for await (const input of inputs) {
    try {
      yield* checkInput(input)
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      report(error.message)
      process.exitCode = BAD_DATA
    }
  }
  if (problemCount > 0) {
    warn(conversion, `${counted(problemCount, 'problem')} in ${counted(fileCount, 'file')}`)
  }
}
