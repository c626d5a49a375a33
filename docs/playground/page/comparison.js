// The panel that sets this browser's TextDecoder against the package's.
import { nameOf } from '../shared/encodings.js'
import { describeComparison } from '../words/comparison.js'
import { codePointOf, counted, number, spacedHex } from '../words/format.js'
import { byId, element, showProgress } from './dom.js'
import { isolatedLine } from './visible-text.js'
import { startWorker } from './worker.js'

const MODES = { whole: '', fatal: 'with fatal: true', streamed: 'streamed a byte at a time' }

function outcome(text) {
  if (!text) return [text === null ? 'An error' : 'No text']
  // An invisible character is already named by its code point.
  const glyphs = text.replace(/\p{C}/gu, '')
  const codePoints = Array.from(text, codePointOf).join(' ')
  return [element('code', '', codePoints), ' ', isolatedLine(glyphs)]
}

function differenceCard({ encoding, isMissing, tried, differing, example }) {
  const heading = element('h3', '', nameOf(encoding))
  if (isMissing) return element('li', '', heading, element('p', 'quiet', 'This browser lacks it.'))
  const { bytes, mode, browser, ours } = example
  const entry = (term, ...value) => [element('dt', '', term), element('dd', '', ...value)]
  return element(
    'li',
    '',
    heading,
    element(
      'p',
      'quiet',
      `Differs on ${number(differing)} of ${counted(tried, 'input')}, such as:`,
    ),
    element(
      'dl',
      '',
      ...entry('Bytes', element('code', '', spacedHex(bytes)), ` ${MODES[mode]}`),
      ...entry('Browser', ...outcome(browser)),
      ...entry('Standard', ...outcome(ours)),
    ),
  )
}

export function setUpComparison() {
  const [summary, agreeing, differing] = ['comparison-summary', 'agreeing', 'differing'].map(byId)
  const progress = (value) => showProgress(byId('comparison-progress'), value)
  let lane

  function finish(message) {
    progress(undefined)
    summary.textContent = message
  }

  byId('compare').addEventListener('click', () => {
    lane ??= startWorker(new URL('../comparison/worker.js', import.meta.url))()
    for (const node of [summary, agreeing, differing]) node.replaceChildren()
    progress({ step: 'Comparing', done: 0 })
    const results = []
    lane.run('compareAll', undefined, {
      progress,
      failure: (message) => finish(`Could not compare. ${message}`),
      result(result) {
        results.push(result)
        if (result.differing === 0) agreeing.append(element('li', '', nameOf(result.encoding)))
        else differing.append(differenceCard(result))
      },
      finished: () => finish(describeComparison(results)),
    })
  })
}
