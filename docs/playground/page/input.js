// The ways to give the page a file: choosing, dropping or pasting one, or taking a sample.
import { byId, element } from './dom.js'
import { SAMPLES } from './samples.js'

export const openSample = (open, { name, parts }) =>
  open(new File(parts(), name), { isSample: true })

function listenForFiles(open) {
  const chooser = byId('file')
  chooser.addEventListener('change', () => {
    if (chooser.files.length > 0) open(chooser.files[0])
    // Otherwise, choosing the same file again would not count as a change.
    chooser.value = ''
  })

  const showDragging = (isDragging) => document.body.classList.toggle('dragging', isDragging)
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    showDragging(true)
  })
  addEventListener('dragleave', () => showDragging(false))
  for (const type of ['drop', 'paste']) {
    addEventListener(type, (event) => {
      showDragging(false)
      const [file, ...others] = (event.dataTransfer ?? event.clipboardData).files
      if (!file) return
      event.preventDefault()
      open(file, { ignoredCount: others.length })
    })
  }
}

export function listenForInput(open) {
  listenForFiles(open)
  for (const sample of SAMPLES) {
    const button = element(
      'button',
      '',
      element('b', '', sample.title),
      ' ',
      element('span', '', sample.hint),
    )
    button.addEventListener('click', () => openSample(open, sample))
    byId('samples').append(button)
  }
}
