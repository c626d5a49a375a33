/** hex('41 80') is Uint8Array.of(0x41, 0x80). */
export const hex = (text) =>
  Uint8Array.from(text.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16))

/** The reverse, so that a failed comparison reads well. */
export const spell = (bytes) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join(' ')

export const ascii = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0))

export function concat(...parts) {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let at = 0
  for (const part of parts) {
    bytes.set(part, at)
    at += part.length
  }
  return bytes
}

/** What `action` throws; fails if it does not. */
export function thrown(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error(`Expected an error from ${action}`)
}

/** Options for `test` that skip it, with the reason, unless `condition` holds. */
export const needs = (condition, what) => (condition ? {} : { skip: `this engine lacks ${what}` })
