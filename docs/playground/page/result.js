// The open file: its detected encoding, its text, its errors and its other readings.
import { GROUPS, nameOf } from '../shared/encodings.js'
import { addEncodings, byId, element, showProgress, tableRow } from './dom.js'
import { badSequenceMark, isolatedLine, visibleText } from './visible-text.js'
import { counted, explain, number, spacedHex } from './words.js'

/** Below this size, a progress bar would only flicker. */
const LARGE_FILE_BYTES = 1e6

function showVerdict({ title, verdict = '', tone = '', reason = '' }) {
  byId('encoding').textContent = title
  Object.assign(byId('verdict'), { textContent: verdict, className: `badge ${tone}` })
  byId('reason').textContent = reason
}

function showPreview({ pieces, isWhole }) {
  const nodes = pieces.map((piece) =>
    typeof piece === 'string' ? visibleText(piece) : badSequenceMark(piece),
  )
  byId('text').replaceChildren(...nodes)
  byId('text').scrollTop = 0
  byId('preview-note').hidden = isWhole
}

function showErrors({ count, listed }, encoding) {
  const rest = count > listed.length ? ` The list has the first ${listed.length}.` : ''
  byId('error-count').textContent =
    count === 0
      ? `Every byte is valid ${nameOf(encoding)}.`
      : `${counted(count, 'bad sequence')} in ${nameOf(encoding)}.${rest}`
  byId('error-count').className = count === 0 ? 'valid' : 'invalid'
  byId('error-list').hidden = count === 0
  byId('errors').replaceChildren(
    ...listed.map(({ offset, bytes, before, after }) =>
      tableRow(
        number(offset),
        element('code', '', spacedHex(bytes)),
        element(
          'span',
          '',
          isolatedLine(before),
          element('mark', 'bad', '\ufffd'),
          isolatedLine(after),
        ),
      ),
    ),
  )
}

function showReadings(readings, readAs) {
  byId('readings-section').hidden = readings.length === 0
  byId('readings').replaceChildren(
    ...readings.map(({ encoding, excerpt }) => {
      const button = element(
        'button',
        '',
        element('b', '', nameOf(encoding)),
        ' ',
        element('span', '', isolatedLine(excerpt)),
      )
      button.value = encoding
      button.addEventListener('click', () => readAs(encoding))
      return button
    }),
  )
}

/** Returns the function that opens a file. `onSource` learns what there is to save, if anything. */
export function setUpResult(lane, onSource) {
  const picker = byId('read-as')
  let source
  let isLarge = false

  const progress = (value) => showProgress(byId('progress'), isLarge && value)
  function setBusy(isBusy) {
    byId('result').dataset.state = isBusy ? 'busy' : 'ready'
    progress(undefined)
  }
  function failure(message) {
    showVerdict({ title: 'Could not read the file', reason: message })
    byId('contents').hidden = true
    setBusy(false)
  }

  function readAs(encoding) {
    onSource({ ...source, encoding })
    picker.value = encoding
    for (const button of byId('readings').children) {
      button.setAttribute('aria-pressed', button.value === encoding)
    }
    byId('error-count').textContent = ''
    byId('error-list').hidden = true
    setBusy(true)
    lane.run('inspect', encoding, {
      progress,
      failure,
      preview(preview) {
        showPreview(preview)
        byId('contents').hidden = false
      },
      errors(errors) {
        showErrors(errors, encoding)
        setBusy(false)
      },
    })
  }

  addEncodings(picker, GROUPS)
  picker.addEventListener('change', () => readAs(picker.value))

  return function open(file) {
    onSource(undefined)
    isLarge = file.size >= LARGE_FILE_BYTES
    byId('file-name').replaceChildren(isolatedLine(file.name))
    byId('file-size').textContent = counted(file.size, 'byte')
    showVerdict({ title: 'Reading…' })
    byId('contents').hidden = true
    setBusy(true)
    lane.run('open', file, {
      progress,
      failure,
      opened(opened) {
        source = { name: file.name, detection: opened.detection }
        showVerdict(explain(opened, file.size))
        showReadings(opened.readings, readAs)
        readAs(opened.encoding)
      },
    })
  }
}
