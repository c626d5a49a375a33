// The form for bytes that are pasted as text.
import { guessFormat } from '../paste/guess.js'
import { readPasted } from '../paste/read.js'
import { counted } from '../words/format.js'
import { describePasteError } from '../words/paste.js'
import { byId } from './dom.js'

export function showPasteNote(message = '', isError = false) {
  byId('paste-note').textContent = message
  byId('paste').setAttribute('aria-invalid', isError)
}

/** A paste that fails calls `close`, so that the last result cannot be taken for its own. */
export function listenForPastedBytes(open, close) {
  const [form, field, formats] = ['paste-form', 'paste', 'paste-format'].map(byId)
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    const text = field.value
    if (!text.trim()) return showPasteNote('Paste some bytes first.', true)
    const format = formats.value || guessFormat(text)
    const { text: formatName } = formats.querySelector(`[value=${format}]`)
    try {
      const bytes = readPasted(text, format)
      open(new File([bytes], 'pasted.txt'))
      showPasteNote(`Read as ${formatName.toLowerCase()}: ${counted(bytes.length, 'byte')}.`)
    } catch (error) {
      close('The pasted text could not be read as bytes.')
      showPasteNote(describePasteError(text, formatName, error), true)
    }
  })
  field.addEventListener('input', ({ inputType }) => {
    if (inputType === 'insertFromPaste') form.requestSubmit()
    else showPasteNote()
  })
  formats.addEventListener('change', () => field.value.trim() && form.requestSubmit())
}
