// In ISO-2022-JP a byte's meaning depends on the last escape sequence, so a decoder that starts
// after an error must first be put in the right state.
// https://encoding.spec.whatwg.org/#iso-2022-jp-decoder

const ESC = 0x1b

/** The two bytes after ESC that select each character set, and how wide its characters are. */
const WIDTHS = new Map([
  ['(B', 1],
  ['(J', 1],
  ['(I', 1],
  ['$@', 2],
  ['$B', 2],
])

/** Every set has a character that is spelled with this byte alone. */
const FILLER = '!'

const toBytes = (ascii) => Uint8Array.from(ascii, (character) => character.charCodeAt(0))

/**
 * Gives a function to call for each error in turn, with the offsets of the valid run before it and
 * of the error. It returns the error's length, and the bytes that prime the next decoder.
 */
export function iso2022JpResumer(bytes) {
  const setAt = (escape) => String.fromCharCode(...bytes.subarray(escape + 1, escape + 3))
  let set = '(B'
  return (start, offset) => {
    // A valid escape sequence is an error when it comes right after another, but still counts.
    if (bytes[offset] === ESC && WIDTHS.has(setAt(offset))) {
      set = setAt(offset)
      return { length: 3, primer: toBytes(`\x1b${set}`) }
    }
    const lastEscape = bytes.subarray(start, offset).lastIndexOf(ESC)
    if (lastEscape >= 0) set = setAt(start + lastEscape)
    const width = WIDTHS.get(set)
    const isLead = width === 2 && bytes[offset] >= 0x21 && bytes[offset] <= 0x7e
    const hasTrail = offset + 1 < bytes.length && bytes[offset + 1] !== ESC
    return {
      length: isLead && hasTrail ? 2 : 1,
      primer: toBytes(`\x1b${set}${FILLER.repeat(width)}`),
    }
  }
}
