// Fills a table some rows at a time, since thousands at once would make the page stutter.
import { number } from '../words/format.js'

const ROWS_AT_A_TIME = 100

/** `body` and the `more` button are in a box of the class "scroll". */
export function fillTable(body, more, items, toRow) {
  const box = body.closest('.scroll')
  function addRows() {
    const start = body.childElementCount
    body.append(...items.slice(start, start + ROWS_AT_A_TIME).map(toRow))
    const rest = items.length - body.childElementCount
    more.textContent = `Show more (${number(rest)} left)`
    more.hidden = rest === 0
  }
  more.onclick = () => {
    addRows()
    if (more.hidden) box.focus()
  }
  body.replaceChildren()
  addRows()
  box.scrollTop = 0
}
