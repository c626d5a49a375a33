// The answer to "Does this browser decode correctly?"
import { nameOf } from '../shared/encodings.js'
import { counted } from './format.js'

const listed = (results) =>
  new Intl.ListFormat('en-GB').format(results.map(({ encoding }) => nameOf(encoding)))

export function describeComparison(results) {
  const wrong = results.filter(({ differing }) => differing > 0)
  const missing = results.filter(({ isMissing }) => isMissing)
  if (wrong.length + missing.length === 0) {
    const tried = results.reduce((sum, result) => sum + result.tried, 0)
    return `Yes. It follows the Standard on all ${counted(tried, 'input')}, in ${counted(results.length, 'encoding')}.`
  }
  return [
    'No.',
    wrong.length > 0 && `It departs from the Standard in ${listed(wrong)}.`,
    missing.length > 0 && `It lacks ${listed(missing)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}
