// Shows a file's text so that it cannot hide anything, or rearrange the page around it.
import { INVISIBLE } from '../shared/invisible.js'
import { codePointOf, spacedHex } from '../words/format.js'
import { element } from './dom.js'

const INVISIBLE_ON_ONE_LINE = new RegExp(`[\\t\\n\\r]|${INVISIBLE.source}`, 'gu')

/** The text, with a label in place of each invisible character. */
export function visibleText(text, invisible = INVISIBLE) {
  const fragment = new DocumentFragment()
  let start = 0
  for (const { 0: character, index } of text.matchAll(invisible)) {
    fragment.append(text.slice(start, index), element('span', 'control', codePointOf(character)))
    start = index + character.length
  }
  fragment.append(text.slice(start))
  return fragment
}

export const visibleLine = (text) => visibleText(text, INVISIBLE_ON_ONE_LINE)

/** For text that stands among the page's own words. */
export const isolatedLine = (text) => element('bdi', '', visibleLine(text))

export const badSequenceMark = ({ bytes }) => element('mark', 'bad', spacedHex(bytes))
