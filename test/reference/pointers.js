// https://encoding.spec.whatwg.org/#indexes
import { indexes } from '../support/indexes.js'

export const indexCodePoint = (pointer, name) =>
  pointer === null ? null : (indexes[name][pointer] ?? null)

// The one shortcut: without it, a million code points would each search a whole index.
const pointersByCodePoint = new Map()

function pointersOf(codePoint, name) {
  if (!pointersByCodePoint.has(name)) {
    const pointers = new Map()
    indexes[name].forEach((entry, pointer) => {
      if (entry !== null) pointers.set(entry, [...(pointers.get(entry) ?? []), pointer])
    })
    pointersByCodePoint.set(name, pointers)
  }
  return pointersByCodePoint.get(name).get(codePoint) ?? []
}

export const indexPointer = (codePoint, name) => pointersOf(codePoint, name)[0] ?? null

export const shiftJisPointer = (codePoint) =>
  pointersOf(codePoint, 'jis0208').find((pointer) => pointer < 8272 || pointer > 8835) ?? null

export function big5Pointer(codePoint) {
  const pointers = pointersOf(codePoint, 'big5').filter((pointer) => pointer >= (0xa1 - 0x81) * 157)
  const wantsLast = [0x2550, 0x255e, 0x2561, 0x256a, 0x5341, 0x5345].includes(codePoint)
  return pointers[wantsLast ? pointers.length - 1 : 0] ?? null
}

const rangesLastFirst = [...indexes['gb18030-ranges']].reverse()

export function rangesCodePoint(pointer) {
  if ((pointer > 39419 && pointer < 189000) || pointer > 1237575) return null
  if (pointer === 7457) return 0xe7c7
  const [offset, codePointOffset] = rangesLastFirst.find((range) => range[0] <= pointer)
  return codePointOffset + pointer - offset
}

export function rangesPointer(codePoint) {
  if (codePoint === 0xe7c7) return 7457
  const [pointerOffset, offset] = rangesLastFirst.find((range) => range[1] <= codePoint)
  return pointerOffset + codePoint - offset
}
