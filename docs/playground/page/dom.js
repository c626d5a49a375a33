// Small helpers for building the page. A string always becomes a text node, never markup.

export const byId = (id) => document.getElementById(id)

export function element(tag, className, ...children) {
  const node = document.createElement(tag)
  if (className) node.className = className
  node.append(...children)
  return node
}

export const tableRow = (...cells) =>
  element('tr', '', ...cells.map((cell) => element('td', '', cell)))

/** Fills a box that holds a label and a bar, or hides it if there is no `progress`. */
export function showProgress(box, progress) {
  box.hidden = !progress
  if (!progress) return
  const percent = Math.floor(progress.done * 100)
  box.querySelector('span').textContent = `${progress.step}, ${percent}%`
  box.querySelector('progress').value = percent
}

export function setAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value)
  return node
}
