// UTF-7 and IMAP's UTF-7. iconv-lite reads whatever code units a run holds, where the library finds
// fault with a lone surrogate, stray bits or a needless run.
import { toBase64 } from '../../entries/base64.js'
import { concatBytes } from '../../support/bytes.js'
import { lowBytes } from '../buffers.js'
import { readBase64 } from './bytes-as-text.js'
import {
  type Conversion,
  type Decoding,
  inWholeCharacters,
  libraryDecoding,
  libraryEncoding,
} from './conversion.js'
import { isWellFormed, keepingSurrogates, wide } from './unicode.js'

/** `digit` matches a digit of a run, which `shift` opens. `runOrBadByte` captures all its digits. */
function lenientDecoding(
  charset: string,
  shift: string,
  digit: RegExp,
  runOrBadByte: RegExp,
): Decoding {
  const library = libraryDecoding(charset)
  const binary = libraryDecoding('binary')
  const utf16 = wide(2, true)
  function read(match: string, digits: string | undefined): string {
    if (digits === undefined) return '\ufffd'
    return match === `${shift}-` ? shift : utf16.decode(readBase64(digits.replace(/,/g, '/')))
  }
  function decode(bytes: Uint8Array): string {
    const text = library.decode(bytes)
    return text.includes('\ufffd') ? binary.decode(bytes).replace(runOrBadByte, read) : text
  }
  return {
    decode,
    // It holds a run back until its end has come.
    decoder() {
      let held: Uint8Array[] = []
      return (chunk, isLast) => {
        let end = chunk.length
        let runStart = end
        for (; end > 0 && !isLast; end--) {
          const character = String.fromCharCode(chunk[end - 1])
          if (character === shift) runStart = end - 1
          else if (!digit.test(character)) break
        }
        const isInsideRun = end === 0 && held.length > 0 && !isLast
        const ready = isInsideRun ? [] : held.concat([chunk.subarray(0, runStart)])
        const rest = chunk.subarray(isInsideRun ? 0 : runStart)
        if (!isInsideRun) held = []
        if (rest.length > 0) held.push(new Uint8Array(rest))
        return decode(concatBytes(ready))
      }
    },
  }
}

const digitsOf = (unit: number): string => toBase64(Uint8Array.of(unit >> 8, unit)).slice(0, 3)

/** As in iconv-lite, each chunk closes its last run. */
export const utf7 = (): Conversion => ({
  bom: 'optional',
  ...lenientDecoding('utf-7', '+', /[A-Za-z\d+/]/, /\+([A-Za-z\d+/]*)-?|[\x80-\xff]/g),
  ...keepingSurrogates('utf-7', (unit) => lowBytes(`+${digitsOf(unit)}-`)),
})

export function utf7Imap(): Conversion {
  const { encode } = keepingSurrogates('utf-7-imap', (unit) =>
    lowBytes(`&${digitsOf(unit).replace(/\//g, ',')}-`),
  )
  return {
    bom: 'optional',
    ...lenientDecoding('utf-7-imap', '&', /[A-Za-z\d+/,]/, /&([A-Za-z\d+/,]*)-?|[\x80-\xff]/g),
    encode,
    encoder() {
      const step = libraryEncoding('utf-7-imap').encoder()
      return inWholeCharacters((text, isLast) =>
        isWellFormed(text) ? step(text, isLast) : concatBytes([step('', true), encode(text)]),
      )
    },
  }
}
