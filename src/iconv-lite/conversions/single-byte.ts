// A single-byte charset, in the edition that iconv-lite has.
import { amendedEncoding } from './amended-encoding.js'
import { anyOf, type Conversion, defaultCharacter, libraryDecoding } from './conversion.js'

const UNASSIGNED = 0xfffd

/** Applies `changes`, which are written as in editions.ts. */
function withChanges(table: number[], changes: string): number[] {
  const edition = table.slice()
  for (const change of changes.split(' ').filter(Boolean)) {
    const { 0: bytes, 1: unit } = change.split(':')
    const { 0: first, 1: last = first } = bytes.split('-').map((hex) => parseInt(hex, 16))
    for (let byte = first; byte <= last; byte++) {
      edition[byte] = unit ? parseInt(unit, 16) + byte - first : UNASSIGNED
    }
  }
  return edition
}

const isC1Control = (unit: number): boolean => unit >= 0x80 && unit < 0xa0

export function singleByte(charset: string, changes = ''): Conversion {
  const library = libraryDecoding(charset)
  const everyByte = new Uint8Array(256).map((_, byte) => byte)
  const table = Array.from(library.decode(everyByte), (character) => character.charCodeAt(0))
  const edition = withChanges(table, changes)

  const misread = table.filter((unit, byte) => unit !== edition[byte])
  const anyMisread = anyOf(misread)
  const everyMisread = anyOf(misread, 'g')
  const decode = (bytes: Uint8Array): string => {
    const text = library.decode(bytes)
    if (misread.length === 0 || !anyMisread.test(text)) return text
    return text.replace(everyMisread, (_, at) => String.fromCharCode(edition[bytes[at]]))
  }

  // U+FFFD is among these: iconv-lite writes it as the last unassigned byte.
  const added = new Map<number, number[]>()
  edition.forEach((unit, byte) => {
    if (unit === UNASSIGNED || !table.includes(unit)) added.set(unit, [byte])
  })
  const changed = new Map<number, number[] | null>()
  table.forEach((unit, byte) => {
    if (unit === edition[byte] || unit === UNASSIGNED) return
    const place = edition.lastIndexOf(unit)
    // Looking for the controls in the gaps of Windows' pages would slow every text, for nothing.
    const isInGap = isC1Control(unit) && edition[byte] === UNASSIGNED && /^windows/.test(charset)
    if (place >= 0 || !isInGap) changed.set(unit, place < 0 ? null : [place])
  })

  return {
    decode,
    decoder: () => decode,
    ...amendedEncoding(charset, {
      changed,
      added: (codePoint) => added.get(codePoint),
      // There is a byte for each code unit.
      unmappable: (codePoint) => defaultCharacter(charset).repeat(codePoint > 0xffff ? 2 : 1),
    }),
  }
}
