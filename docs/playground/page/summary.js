// The top of the result's card: which file is open, and in which encoding.
import { counted } from '../words/format.js'
import { byId } from './dom.js'
import { isolatedLine } from './visible-text.js'

/** Without a `file`, it clears the line. */
export function showFile(file, { isSample = false, ignoredCount = 0 } = {}) {
  byId('sample-mark').hidden = !isSample
  byId('file-name').replaceChildren(isolatedLine(file?.name ?? ''))
  byId('file-size').textContent = file ? counted(file.size, 'byte') : ''
  byId('file-note').textContent =
    ignoredCount > 0
      ? `The page reads one file at a time, so it did not open ${counted(ignoredCount, 'other')}.`
      : ''
}

/** `wayBack` names the detected reading, while another one is chosen. */
export function showVerdict(
  { title, subtitle = '', verdict = '', tone = '', reason = '' },
  wayBack,
) {
  byId('encoding').textContent = title
  byId('encoding-title').textContent = subtitle
  Object.assign(byId('verdict'), { textContent: verdict, className: `badge ${tone}` })
  byId('reason').textContent = reason
  Object.assign(byId('go-back'), { hidden: !wayBack, textContent: `Go back to ${wayBack ?? ''}` })
}
