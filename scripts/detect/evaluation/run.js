// Measures the guess by content, and exits with 1 if a figure is below its floor.
import { parseArgs } from 'node:util'
import { fail } from '../../lib/project.js'
import { fetchCorpus } from './debian.js'
import { figuresOf } from './figures.js'
import { loadInputs } from './inputs.js'
import { printFigures, printMiss, printTables } from './report.js'
import { PARTS } from './sampling.js'
import { loadPeers, runTrial } from './trials.js'

const USAGE = `Usage: npm run detect:evaluate -- [options]

  --part PART        tuning, or report: the held-out part, and the default without --list
  --quick            Leave out the prose, which needs Debian's packages
  --kind PATTERN     Only the kinds that match, such as tables or '^(?!baseline)'
  --charset PATTERN  Only the charsets that match, or a group: common, rarer, outside, binary
  --list WHAT        Show the readings of: wrong, confident (and wrong), unranked (not in the
                     first five) or unsure (documents)
  --locale           Give each text's language as the locale
  --peers            Compare with jschardet and chardet, which takes minutes

The floors hold for whole runs, so they are not checked with --kind, --charset or --locale.`

const isCandidate = ({ group }) => group !== 'outside'

const LISTS = {
  wrong: (trial) => !trial.right && (isCandidate(trial) || trial.confident),
  confident: (trial) => !trial.right && trial.confident,
  unranked: (trial) => !trial.inFirstFive && isCandidate(trial),
  unsure: (trial) => !trial.confident && trial.isDocument && isCandidate(trial),
}

function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }]
  const options = {
    part: text,
    kind: text,
    charset: text,
    list: text,
    quick: flag,
    locale: flag,
    peers: flag,
    help: flag,
  }
  try {
    const { values } = parseArgs({ options })
    if (values.help) {
      console.log(USAGE)
      process.exit()
    }
    const { list, part = list ? 'tuning' : 'report' } = values
    if (!PARTS.includes(part)) throw new Error(`There is no part called ${part}`)
    if (list && !Object.hasOwn(LISTS, list)) throw new Error(`There is no list called ${list}`)
    const patternOf = (source) => source && new RegExp(source)
    return { ...values, part, kind: patternOf(values.kind), charset: patternOf(values.charset) }
  } catch (error) {
    return fail(`${error.message}\n\n${USAGE}`)
  }
}

const { part, quick, kind, charset, list, locale, peers: withPeers } = readOptions()
const packages = quick ? [] : fetchCorpus()
const inputs = loadInputs(part, packages)
  .filter((input) => !kind || kind.test(input.kind))
  .filter((input) => !charset || charset.test(input.charset ?? '') || charset.test(input.group))
if (inputs.length === 0) fail('No input has such a kind and charset')

const peers = withPeers ? await loadPeers() : {}
const trials = inputs.map((input) => runTrial(input, peers, locale))
console.log(
  `The ${part} part, ${quick ? 'WITHOUT prose or the baseline' : `with prose from ${packages.join(' and ')}`}`,
)
if (list) trials.filter(LISTS[list]).forEach(printMiss)
else printTables(trials, Object.keys(peers))

const figures = figuresOf(trials, quick)
printFigures(figures)
const missed = figures.filter(({ isMet }) => !isMet).map(({ title }) => title)
if (kind || charset || locale) console.log('\nNOT CHECKED: the floors, which hold for whole runs')
else if (missed.length > 0) {
  console.error(`\nMISSED: ${missed.join('; ')}`)
  // Exiting at once could cut short what is still on its way through a pipe.
  process.exitCode = 1
}
