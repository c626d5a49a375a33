// A field that searches the charsets, after ARIA's pattern for a combobox.
import { CHARSETS, nameOf } from '../shared/encodings.js'
import { findCharset } from '../shared/library.js'
import { searchCharsets } from '../shared/search.js'
import { element, setAttributes } from './dom.js'

function option(id, heading, detail) {
  const node = element('div', '', heading, ' ', element('span', 'quiet', detail))
  return setAttributes(node, { id, role: 'option' })
}

/** Gives an object whose `value` is the charset. `onPick` is called when the user changes it. */
export function createPicker(input, onPick, charsets = CHARSETS) {
  const list = element('div')
  let value
  let matches = []
  let active = 0

  function show(isOpen) {
    list.hidden = !isOpen
    input.setAttribute('aria-expanded', isOpen)
    input.removeAttribute('aria-activedescendant')
  }

  function activate(index) {
    if (matches.length === 0) return
    list.children[active]?.removeAttribute('aria-selected')
    active = (index + matches.length) % matches.length
    const node = setAttributes(list.children[active], { 'aria-selected': true })
    input.setAttribute('aria-activedescendant', node.id)
    node.scrollIntoView({ block: 'nearest' })
  }

  function open(query = '') {
    matches = searchCharsets(query, charsets)
    const options = matches.map(({ name, title, alias }, at) => {
      const node = option(`${list.id}-${at}`, title, nameOf(name) + (alias ? ` · ${alias}` : ''))
      node.addEventListener('click', () => pick(name))
      return node
    })
    if (options.length === 0) {
      const node = option(`${list.id}-none`, 'Nothing matches', 'Try a language or a number.')
      options.push(setAttributes(node, { 'aria-disabled': true }))
    }
    list.replaceChildren(...options)
    show(true)
    activate(
      query
        ? 0
        : Math.max(
            0,
            matches.findIndex(({ name }) => name === value),
          ),
    )
  }

  function set(name) {
    value = name
    input.value = nameOf(name)
    show(false)
  }

  function pick(name) {
    const isChange = name !== value
    set(name)
    if (isChange) onPick(name)
  }

  const KEYS = {
    ArrowDown: () => (list.hidden ? open() : activate(active + 1)),
    ArrowUp: () => (list.hidden ? open() : activate(active - 1)),
    Enter: () => (list.hidden ? open() : matches[active] && pick(matches[active].name)),
    Escape: () => set(value),
  }

  setAttributes(list, {
    id: `${input.id}-list`,
    role: 'listbox',
    tabindex: -1,
    'aria-label': 'Encodings',
  })
  setAttributes(input, {
    role: 'combobox',
    placeholder: 'Name or language',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
    'aria-autocomplete': 'list',
    'aria-controls': list.id,
  }).after(list)
  set(charsets[0].name)

  input.addEventListener('input', () => open(input.value))
  input.addEventListener('click', () => {
    if (!list.hidden) return
    input.value = ''
    open()
  })
  input.addEventListener('keydown', (event) => {
    if (!KEYS[event.key] || event.isComposing) return
    event.preventDefault()
    KEYS[event.key]()
    // Whatever is typed next starts a new search.
    if (input.value === nameOf(value)) input.select()
  })
  input.addEventListener('blur', () => {
    const typed = findCharset(input.value.trim())
    pick(charsets.some(({ name }) => name === typed) ? typed : value)
  })
  // The field keeps the focus, or the list would close before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault())

  return {
    get value() {
      return value
    },
    set value(name) {
      if (name !== value) set(name)
    },
  }
}
