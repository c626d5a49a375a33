// A single-byte charset, in the edition that iconv-lite has.
import { once } from '../../support/once.js'
import { allocate, MOST_UNITS_FOR_POOL } from '../buffers.js'
import { SINGLE_BYTE_EDITIONS } from '../editions.js'
import { amendedEncoding } from './amended-encoding.js'
import {
  type Conversion,
  type Encoding,
  statelessEncoding,
  defaultCharacter,
  libraryDecoding,
} from './conversion.js'
import { containsAnyOf, eachOf } from './search.js'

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

/** Corrects the library's text, in which each character stands at the index of its byte. */
function corrector(
  table: number[],
  edition: number[],
): (text: string, bytes: Uint8Array) => string {
  const misread = table.filter((unit, byte) => unit !== edition[byte])
  const hasMisread = containsAnyOf(misread)
  const pattern = eachOf(misread)
  return (text, bytes) =>
    hasMisread(text)
      ? text.replace(pattern, (_, at) => String.fromCharCode(edition[bytes[at]]))
      : text
}

function editionEncoding(charset: string, table: number[], edition: number[]): Encoding {
  // U+FFFD is among these: iconv-lite writes it as the last unassigned byte.
  const added = new Map<number, number[]>()
  edition.forEach((unit, byte) => {
    if (unit === UNASSIGNED || !table.includes(unit)) added.set(unit, [byte])
  })
  const changed = new Map<number, number[] | null>()
  table.forEach((unit, byte) => {
    if (unit === edition[byte] || unit === UNASSIGNED) return
    const place = edition.indexOf(unit)
    changed.set(unit, place < 0 ? null : [place])
  })
  return amendedEncoding(charset, {
    changed,
    added: (codePoint) => added.get(codePoint),
    // There is a byte for each code unit.
    unmappable: (codePoint) => defaultCharacter(charset).repeat(codePoint > 0xffff ? 2 : 1),
  })
}

/** Writes a short text straight into a pooled Buffer, with the bytes that `encode` gives. */
function throughPool(edition: number[], { encode }: Encoding): Encoding {
  const byteTable = once(() => {
    const byteOf = new Int16Array(0x10000).fill(-1)
    encode(String.fromCharCode(...edition)).forEach((byte, at) => (byteOf[edition[at]] = byte))
    return byteOf
  })
  return statelessEncoding((text) => {
    const { length } = text
    if (length > MOST_UNITS_FOR_POOL) return encode(text)
    const byteOf = byteTable()
    const bytes = allocate(length)
    for (let at = 0; at < length; at++) {
      const byte = byteOf[text.charCodeAt(at)]
      if (byte < 0) return encode(text)
      bytes[at] = byte
    }
    return bytes
  })
}

export function singleByte(encoding: string): Conversion {
  const { 0: charset, 1: changes } = SINGLE_BYTE_EDITIONS[encoding] ?? [encoding, '']
  const library = libraryDecoding(charset)
  const everyByte = library.decode(new Uint8Array(256).map((_, byte) => byte))
  const table = Array.from(everyByte, (character) => character.charCodeAt(0))
  const edition = withChanges(table, changes)
  const correct = corrector(table, edition)
  const decode = (bytes: Uint8Array) => correct(library.decode(bytes), bytes)
  return {
    decode,
    decoder: () => decode,
    ...throughPool(edition, editionEncoding(charset, table, edition)),
  }
}
