// The list of likely readings, each with an excerpt.
import { titleOf } from '../shared/encodings.js'
import { nameOfReading } from '../words/format.js'
import { isSameReading } from '../words/verdict.js'
import { byId, element } from './dom.js'
import { isolatedLine, visibleLine } from './visible-text.js'

const wordsOf = (text) => text.split(/([ ,;<>"]+)/)

/** Marks the words that `other` lacks. */
function contrasted(text, other) {
  const shared = new Set(wordsOf(other))
  const nodes = wordsOf(text).map((word) =>
    !word || shared.has(word) ? visibleLine(word) : element('mark', '', visibleLine(word)),
  )
  return element('bdi', '', ...nodes)
}

function readingButton({ reading, excerpt, against, instead }, first) {
  const name = element('b', '', nameOfReading(reading))
  const label = element('span', '', name, ' ', element('small', '', titleOf(reading.charset)))
  const text = element('span', 'excerpt', contrasted(excerpt, instead))
  // The first row does not show what this one is set against.
  if (instead !== first.excerpt) {
    text.append(element('small', '', `${nameOfReading(against)}: `, isolatedLine(instead)))
  }
  return Object.assign(element('button', '', label, ' ', text), { value: reading.charset })
}

export function showReadings(readings, choose) {
  byId('readings-section').hidden = readings.length === 0
  const buttons = readings.map((one) => {
    const button = readingButton(one, readings[0])
    button.addEventListener('click', () => choose(one.reading))
    return button
  })
  byId('readings').replaceChildren(...buttons)
}

export function markChosenReading(readings, chosen) {
  for (const [at, { reading }] of readings.entries()) {
    byId('readings').children[at].setAttribute('aria-pressed', isSameReading(reading, chosen))
  }
}
