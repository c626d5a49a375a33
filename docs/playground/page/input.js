// The ways to give the page some bytes: a chosen, dropped or pasted file, pasted text, or a sample.
import { byId, element } from './dom.js'
import { guessFormat, readPasted } from './pasted-bytes.js'
import { SAMPLES } from './samples.js'
import { counted } from './words.js'

export const sampleFile = ({ name, parts }) => new File(parts(), name)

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
      const [file] = (event.dataTransfer ?? event.clipboardData).files
      if (!file) return
      event.preventDefault()
      open(file)
    })
  }
}

function listenForPastedBytes(open) {
  const [form, field, formats, note] = ['paste-form', 'paste', 'paste-format', 'paste-note'].map(
    byId,
  )
  function tell(message, isError) {
    note.textContent = message
    field.setAttribute('aria-invalid', isError)
  }
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    if (!field.value.trim()) return tell('Paste some bytes first.', true)
    const format = formats.value || guessFormat(field.value)
    const { text: formatName } = formats.querySelector(`[value=${format}]`)
    try {
      const bytes = readPasted(field.value, format)
      tell(`${formatName}: ${counted(bytes.length, 'byte')}.`, false)
      open(new File([bytes], 'pasted.txt'))
    } catch (error) {
      tell(`Could not read this as ${formatName.toLowerCase()}. ${error.message}.`, true)
    }
  })
  field.addEventListener('input', ({ inputType }) => {
    if (inputType === 'insertFromPaste') form.requestSubmit()
    else tell('', false)
  })
}

export function listenForInput(open) {
  listenForFiles(open)
  listenForPastedBytes(open)
  for (const sample of SAMPLES) {
    const button = element(
      'button',
      '',
      element('b', '', sample.title),
      ' ',
      element('span', '', sample.hint),
    )
    button.addEventListener('click', () => open(sampleFile(sample)))
    byId('samples').append(button)
  }
}
