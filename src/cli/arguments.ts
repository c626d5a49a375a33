import { existsSync, statSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { formatNamed } from './bytes/layouts.js'
import { BAD_USAGE, Failure } from './io/failure.js'
import type { Path } from './io/input.js'
import type { Conversion, Hints } from './text/options.js'

export const HELP = `Usage: web-encoding [-f NAME|auto] [-t NAME] [--bom] [--lossy|-c]
                    [--fallback NAME] [--repair] [FILE]...
                    [-o OUT | --out-dir DIR | --in-place]
       web-encoding --check [-f NAME|auto] [-t NAME] [--json] [FILE]...
       web-encoding detect [--among A,B] [--locale TAG] [--json] [FILE]...
       web-encoding FORMAT [-d [-i]] [-w COLUMNS] [FILE] [-o OUT]

Converts text between encodings, tells which encoding a file is in, or converts bytes to
and from text. Without FILE, or with "-", it reads standard input.
FORMAT is base64, base64url, base32, base32hex, hex, base58, base58xrp (both up to
32 KiB), base62x, ascii85 (or base85) or z85 (a multiple of four bytes).

  -f, --from NAME      the input's encoding (UTF-8); a byte order mark wins over it
  -f auto              detect each file's encoding, and say what was chosen
      --among A,B      with -f auto or detect, guess only among these encodings
      --locale TAG     with -f auto or detect, favour a locale's encodings, as in hr-HR
      --fallback NAME  read bad bytes in this single-byte encoding, and report how many
      --repair         mend garbled text, such as "Ã©" for "é", and report how many lines;
                       with --among or --locale, also legacy text that was read as Latin-1
  -t, --to NAME        the output's encoding (UTF-8)
      --bom            start the output with a byte order mark
      --lossy          replace what cannot be converted, and report how many
  -c, -t NAME//IGNORE  drop what cannot be converted, and report how many
  -t NAME//TRANSLIT    write a look-alike, or "?", for a character that NAME lacks
  -s, --silent         show errors only
      --verbose        name each file and its encoding
  -d, -D, --decode     read FORMAT, skipping white space, and write the bytes
  -i, --ignore-garbage with -d, also skip what is not in FORMAT, and report how much
  -w, --wrap COLUMNS   the length of FORMAT's lines (76); 0 for one line
  -o, --output OUT     write to OUT, whole or not at all; it may be FILE itself
      --out-dir DIR    convert each FILE on its own, to a file of its name in DIR
      --in-place       convert each FILE on its own, and replace it; skip one that is
                       not text, or whose encoding is in doubt
      --check          write no text, but list as FILE:LINE:COLUMN each bad sequence,
                       and each character that -t lacks; exit with 1 if there is any
      --json           with detect or --check, print one JSON object a line
  -l, --list           show the encodings and their names; with --verbose, their titles
  -h, --help           show this
  -V, --version        show the version

As in iconv, --from-code and --to-code mean -f and -t.
Exit codes: 0 done, 1 bad data, 2 bad usage.
`

const OPTIONS = {
  from: { type: 'string', short: 'f' },
  'from-code': { type: 'string' },
  among: { type: 'string', multiple: true },
  locale: { type: 'string' },
  fallback: { type: 'string' },
  repair: { type: 'boolean' },
  to: { type: 'string', short: 't' },
  'to-code': { type: 'string' },
  bom: { type: 'boolean' },
  lossy: { type: 'boolean' },
  c: { type: 'boolean', short: 'c' },
  silent: { type: 'boolean', short: 's' },
  verbose: { type: 'boolean' },
  decode: { type: 'boolean', short: 'd' },
  D: { type: 'boolean', short: 'D' },
  'ignore-garbage': { type: 'boolean', short: 'i' },
  wrap: { type: 'string', short: 'w' },
  output: { type: 'string', short: 'o' },
  'out-dir': { type: 'string' },
  'in-place': { type: 'boolean' },
  check: { type: 'boolean' },
  json: { type: 'boolean' },
  list: { type: 'boolean', short: 'l' },
  help: { type: 'boolean', short: 'h' },
  usage: { type: 'boolean', short: '?' },
  version: { type: 'boolean', short: 'V' },
} as const

const TEXT_OPTIONS = [
  ...['from', 'from-code', 'to', 'to-code'],
  ...['fallback', 'repair', 'bom', 'lossy', 'c', 'silent', 'verbose'],
  ...['out-dir', 'in-place', 'check'],
]
/** Each says where the text goes, so there can be only one. */
const DESTINATIONS = ['check', 'in-place', 'out-dir', 'output']
/** These change the text that is written, and --check writes none. */
const WRITING_OPTIONS = ['lossy', 'c', 'repair', 'bom']
const HINT_OPTIONS = ['among', 'locale']
const BYTE_OPTIONS = ['decode', 'D', 'ignore-garbage', 'wrap']

/** For a file that is named as one of these, people have always had to write ./hex. */
const FIRST_FORMATS = ['base64', 'base64url', 'base32', 'hex']

const flagOf = (option: string): string => (option.length === 1 ? `-${option}` : `--${option}`)

export type Command =
  | { job: 'help' | 'version' | 'list' | 'list-by-family' }
  | { job: 'detect'; inputs: Path[]; output: Path; hints: Hints; json: boolean }
  | ({ job: 'check'; inputs: Path[]; output: undefined; json: boolean } & Conversion)
  /** Without a folder, the files are converted in place. */
  | ({ job: 'convert-each'; files: string[]; folder: string | undefined } & Conversion)
  | ({ job: 'convert'; inputs: Path[]; output: Path } & Conversion)
  | { job: 'encode'; inputs: [Path]; output: Path; format: string; wrap: number }
  | { job: 'decode'; inputs: [Path]; output: Path; format: string; ignoresGarbage: boolean }

const usage = (problem: string): Failure => new Failure(BAD_USAGE, `${problem}. See --help`)

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true })
  } catch (error) {
    // The first sentence of Node's message names the option. The rest is advice for programmers, so
    // it is dropped.
    throw usage((error as Error).message.split(/\.\s/)[0])
  }
}

type Parsed = ReturnType<typeof parse>

/** Splits off iconv's suffixes: "ascii//TRANSLIT//IGNORE", "ascii//translit,ignore" or "ascii//". */
function splitSuffixes(argument: string) {
  const [name, ...rest] = argument.split('//')
  const suffixes = rest.flatMap((part) => part.split(/[,/]/)).filter(Boolean)
  const unknown = suffixes.find((suffix) => !/^(ignore|translit)$/i.test(suffix))
  if (unknown) throw usage(`"//${unknown}" is neither //IGNORE nor //TRANSLIT`)
  const has = (wanted: string) => suffixes.some((suffix) => suffix.toLowerCase() === wanted)
  const hasSlashes = rest.length > 0
  return {
    name: hasSlashes && !name ? 'utf-8' : name,
    hasSlashes,
    ignores: has('ignore'),
    transliterates: has('translit'),
  }
}

async function parseHints({ values }: Parsed, isWanted: boolean): Promise<Hints> {
  const option = HINT_OPTIONS.find((name) => name in values)
  if (!option) return {}
  if (!isWanted) throw usage(`${flagOf(option)} goes with -f auto or detect, or with --repair`)
  const { requireHints } = await import('./text/hints.js')
  return requireHints(values.among, values.locale)
}

async function parseConversion(parsed: Parsed): Promise<Conversion> {
  const { values, tokens } = parsed
  // An option has two long names, and the last one given wins.
  function encodingOption(name: string) {
    const given = tokens.flatMap((token) =>
      token.kind === 'option' && [name, `${name}-code`].includes(token.name) ? token.value! : [],
    )
    return splitSuffixes(given.at(-1) ?? 'utf-8')
  }
  const [source, target] = ['from', 'to'].map(encodingOption)
  const { bom = false, lossy = false, c = false, silent = false, verbose = false } = values
  const drops = c || target.ignores
  const isAuto = (name: string) => name.toLowerCase() === 'auto'
  if (values.check && (source.ignores || target.ignores || target.transliterates)) {
    throw usage('--check writes no text, so //IGNORE and //TRANSLIT do not go with it. // does')
  }
  if (isAuto(target.name)) throw usage('"auto" goes with -f, not -t')

  const { requireFallback, requireSource, requireTarget } = await import('./text/names.js')
  // //TRANSLIT asks for the most readable text, which the web's reading of "latin1" gives.
  const readsAsInIconv = c || source.hasSlashes || (target.hasSlashes && !target.transliterates)
  const origin = isAuto(source.name)
    ? { from: undefined, fromSubset: undefined }
    : requireSource(source.name, readsAsInIconv)
  // What was read in iconv's meaning of a name can be written back under that name.
  const to = requireTarget(target.name, c || target.hasSlashes || !!origin.fromSubset)
  if (bom && !to.isUnicode) throw usage(`${to.name} has no byte order mark`)
  if (values.fallback !== undefined && origin.fromSubset) {
    throw usage(
      `--fallback does not go with iconv's ${origin.fromSubset.name}. Name that encoding with -f instead`,
    )
  }
  const policy = drops ? 'drop' : lossy ? 'replace' : 'stop'
  return {
    ...origin,
    fallback: values.fallback === undefined ? undefined : requireFallback(values.fallback),
    hints: await parseHints(parsed, isAuto(source.name) || !!values.repair),
    repairs: !!values.repair,
    to,
    bom,
    badBytes: source.ignores ? 'drop' : policy,
    unmappable: target.transliterates ? 'closest' : policy,
    silent,
    verbose,
  }
}

async function parseTextJob(parsed: Parsed, inputs: Path[], output: Path): Promise<Command> {
  const { values } = parsed
  const [destination, other] = DESTINATIONS.filter((name) => name in values)
  if (other) throw usage(`${flagOf(destination)} does not go with ${flagOf(other)}`)
  if (values.check) {
    const option = WRITING_OPTIONS.find((name) => name in values)
    if (option) throw usage(`--check writes no text, so ${flagOf(option)} does not go with it`)
    const json = !!values.json
    return { job: 'check', inputs, output: undefined, json, ...(await parseConversion(parsed)) }
  }
  const folder = values['out-dir']
  if (folder === undefined && !values['in-place']) {
    return { job: 'convert', inputs, output, ...(await parseConversion(parsed)) }
  }
  if (folder === '' || folder === '-') throw usage(`--out-dir needs a folder, not "${folder}"`)
  const files = inputs.filter((path) => path !== undefined)
  if (files.length < inputs.length) {
    throw usage(`${flagOf(destination)} needs the names of files, and cannot take standard input`)
  }
  return { job: 'convert-each', files, folder, ...(await parseConversion(parsed)) }
}

/** Takes the word that names a job, if there is one, off the front of `positionals`. */
function takeJobWord(positionals: string[], hasOptionForWord: boolean): string | undefined {
  const [word] = positionals
  if (word !== 'detect' && !formatNamed(word)) return undefined
  // Alone, a word that is not among the first formats has always meant the file of that name, where there is one.
  const isFile = () => positionals.length === 1 && existsSync(word) && !statSync(word).isDirectory()
  const isJob = FIRST_FORMATS.includes(word) || hasOptionForWord || !isFile()
  return isJob ? positionals.shift() : undefined
}

export async function parseCommand(args: string[]): Promise<Command> {
  const parsed = parse(args)
  const { values, positionals } = parsed
  if (values.usage) return { job: 'help' }
  for (const job of ['help', 'version'] as const) if (values[job]) return { job }
  if (values.list) return { job: values.verbose ? 'list-by-family' : 'list' }

  const byteOption = BYTE_OPTIONS.find((name) => name in values)
  const word = takeJobWord(
    positionals,
    byteOption !== undefined || (!!values.json && !values.check),
  )
  const textOption = TEXT_OPTIONS.find((name) => name in values)
  if (textOption && word) {
    const flag = flagOf(textOption)
    throw usage(`${flag} does not go with ${word}; for a file of that name, write ./${word}`)
  }
  if (byteOption && (!word || word === 'detect')) {
    throw usage(`${flagOf(byteOption)} goes with base64, hex or another byte format`)
  }
  if (values.json && !values.check && word !== 'detect') {
    throw usage('--json goes with detect or --check')
  }

  const pathOf = (argument?: string): Path => (argument === '-' ? undefined : argument)
  const inputs = positionals.length > 0 ? positionals.map(pathOf) : [undefined]
  const output = pathOf(values.output)
  if (!word) return parseTextJob(parsed, inputs, output)
  const hints = await parseHints(parsed, word === 'detect')
  if (word === 'detect') return { job: 'detect', inputs, output, hints, json: !!values.json }

  if (inputs.length > 1) throw usage(`give ${word} one file at most, and the output with -o`)
  const { wrap = '76' } = values
  if (!/^\d{1,15}$/.test(wrap)) throw usage(`--wrap needs a number of columns, not "${wrap}"`)
  const common = { inputs: [inputs[0]] as [Path], output, format: formatNamed(word)! }
  if (!values.decode && !values.D) return { job: 'encode', ...common, wrap: Number(wrap) }
  // On macOS, whose flag is -D, "-i FILE" only names the input.
  const namesInput = values.D && positionals.length > 0 && !args.includes('--ignore-garbage')
  return { job: 'decode', ...common, ignoresGarbage: 'ignore-garbage' in values && !namesInput }
}
