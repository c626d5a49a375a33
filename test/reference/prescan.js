// HTML's search for a <meta>, a byte at a time.
// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding

const isSpace = (character) => /^[\t\n\f\r ]$/.test(character)
const lower = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

/** Thrown when the bytes run out, which ends the search. */
const END = Symbol('end')

function labelInContent(content) {
  for (let at = 0; ;) {
    at = content.indexOf('charset', at)
    if (at < 0) return undefined
    at += 'charset'.length
    while (isSpace(content[at])) at++
    if (content[at] !== '=') continue
    at++
    while (isSpace(content[at])) at++
    if (at === content.length) return undefined
    if (!`"'`.includes(content[at])) return content.slice(at).split(/[\t\n\f\r ;]/)[0]
    const end = content.indexOf(content[at], at + 1)
    return end < 0 ? undefined : content.slice(at + 1, end)
  }
}

/** `source` has a character for each byte. `getEncoding` gives a label's encoding, or null. */
export function referencePrescan(source, getEncoding) {
  const text = lower(source.slice(0, 1024))
  let at = 0
  function current() {
    if (at >= text.length) throw END
    return text[at]
  }

  function getAttribute() {
    while (isSpace(current()) || current() === '/') at++
    if (current() === '>') return undefined
    let [name, value] = ['', '']
    for (; !(current() === '=' && name) && !isSpace(current()); at++) {
      if (current() === '/' || current() === '>') return { name, value }
      name += current()
    }
    while (isSpace(current())) at++
    if (current() !== '=') return { name, value }
    at++
    while (isSpace(current())) at++
    const first = current()
    if (first === '"' || first === "'") {
      for (at++; current() !== first; at++) value += current()
      at++
    } else for (; !isSpace(current()) && current() !== '>'; at++) value += current()
    return { name, value }
  }

  function readMeta() {
    const seen = new Set()
    let gotPragma = false
    let needPragma, charset
    for (let attribute = getAttribute(); attribute; attribute = getAttribute()) {
      const { name, value } = attribute
      if (seen.has(name)) continue
      seen.add(name)
      if (name === 'http-equiv' && value === 'content-type') gotPragma = true
      if (name === 'charset') [charset, needPragma] = [getEncoding(value), false]
      if (name === 'content' && charset === undefined) {
        const encoding = getEncoding(labelInContent(value) ?? '')
        if (encoding) [charset, needPragma] = [encoding, true]
      }
    }
    if (!charset || (needPragma && !gotPragma)) return undefined
    if (charset === 'utf-16be' || charset === 'utf-16le') return 'utf-8'
    return charset === 'x-user-defined' ? 'windows-1252' : charset
  }

  try {
    for (; current(); at++) {
      const rest = text.slice(at, at + 6)
      if (rest.startsWith('<!--')) {
        at += 4
        while (current() !== '>' || text.slice(at - 2, at) !== '--') at++
      } else if (/^<meta[\t\n\f\r /]/.test(rest)) {
        at += 5
        const encoding = readMeta()
        if (encoding) return encoding
      } else if (/^<\/?[a-z]/.test(rest)) {
        while (!isSpace(current()) && current() !== '>') at++
        while (getAttribute());
      } else if (/^<[!/?]/.test(rest)) while (current() !== '>') at++
    }
  } catch (error) {
    if (error !== END) throw error
  }
  return undefined
}
