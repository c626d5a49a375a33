import { parseArgs } from 'node:util'
import { BYTE_FORMATS } from './byte-formats.js'
import { BAD_USAGE, Failure } from './failure.js'
import { nameOf } from './labels.js'

export const HELP = `Usage: web-encoding [-f LABEL] [-t LABEL] [--bom] [--lossy] [FILE] [-o OUT]
       web-encoding base64|base64url|base32|hex [-d] [-w COLUMNS] [FILE] [-o OUT]

Converts text between encodings as a browser reads them, or bytes to and from text.
Without FILE, or with "-", it reads standard input.

  -f, --from LABEL     the input's encoding (UTF-8); a byte order mark wins over it
  -t, --to LABEL       the output's encoding (UTF-8)
      --bom            start the output with a byte order mark
      --lossy          replace what cannot be converted, and report how many
  -d, --decode         read base64, base64url, base32 or hex, and write the bytes
  -w, --wrap COLUMNS   the length of its lines (76); 0 for one line
  -o, --output OUT     write to OUT, whole or not at all; it may be FILE itself
  -l, --list           show the encodings and their labels
  -h, --help           show this
      --version        show the version

Exit codes: 0 done, 1 bad data, 2 bad usage.
`

const OPTIONS = {
  from: { type: 'string', short: 'f' },
  to: { type: 'string', short: 't' },
  bom: { type: 'boolean' },
  lossy: { type: 'boolean' },
  decode: { type: 'boolean', short: 'd' },
  wrap: { type: 'string', short: 'w' },
  output: { type: 'string', short: 'o' },
  list: { type: 'boolean', short: 'l' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const

export interface Conversion {
  from: string
  to: string
  bom: boolean
  lossy: boolean
}

interface Files {
  input: string | undefined
  output: string | undefined
}

export type Command =
  | { job: 'help' | 'version' | 'list' }
  | ({ job: 'convert' } & Files & Conversion)
  | ({ job: 'encode' | 'decode'; format: string; wrap: number } & Files)

const usage = (problem: string): Failure => new Failure(BAD_USAGE, `${problem}. See --help`)

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    // The first sentence of Node's message names the option. The rest is advice for programmers, so
    // it is dropped.
    throw usage((error as Error).message.split(/\.\s/)[0])
  }
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parse(args)
  for (const job of ['help', 'version', 'list'] as const) if (values[job]) return { job }

  const format = Object.hasOwn(BYTE_FORMATS, positionals[0]) ? positionals.shift() : undefined
  const otherJobsOptions = format
    ? (['from', 'to', 'bom', 'lossy'] as const)
    : (['decode', 'wrap'] as const)
  const misplaced = otherJobsOptions.find((name) => name in values)
  if (misplaced && format) {
    throw usage(
      `--${misplaced} does not go with ${format}; for a file of that name, write ./${format}`,
    )
  }
  if (misplaced) throw usage(`--${misplaced} goes with base64, base64url, base32 or hex`)
  if (positionals.length > 1) throw usage('give one file at most, and the output with -o')

  const fileOf = (path?: string) => (path === '-' ? undefined : path)
  const files = { input: fileOf(positionals[0]), output: fileOf(values.output) }
  if (format) {
    const { wrap = '76' } = values
    if (!/^\d{1,15}$/.test(wrap)) throw usage(`--wrap needs a number of columns, not "${wrap}"`)
    return { job: values.decode ? 'decode' : 'encode', format, wrap: Number(wrap), ...files }
  }

  const { from = 'utf-8', to = 'utf-8', bom = false, lossy = false } = values
  const conversion = { from: nameOf(from), to: nameOf(to), bom, lossy }
  if (bom && !conversion.to.startsWith('UTF')) {
    throw usage(`${conversion.to} has no byte order mark`)
  }
  return { job: 'convert', ...conversion, ...files }
}
