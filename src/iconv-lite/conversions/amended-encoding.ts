import { encodeText } from '../../entries/charsets-lite.js'
import {
  defaultCharacter,
  encodeAround,
  type Encoding,
  libraryEncoding,
  type OwnBytes,
  statelessEncoding,
  type Unmappable,
} from './conversion.js'
import { containsAnyOf } from './search.js'

export interface Amendments {
  /** Characters that the library would write otherwise. Null makes one unmappable. */
  changed?: Map<number, ArrayLike<number> | null>
  /** Asked only once the library has met a character that it cannot write. */
  added?: OwnBytes
  unmappable?: Unmappable
}

/** The library's encoder for a charset without state, with some characters written differently. */
export function amendedEncoding(charset: string, amendments: Amendments): Encoding {
  const { changed, added, unmappable = () => defaultCharacter(charset) } = amendments
  const hasChanged = containsAnyOf(changed ? Array.from(changed.keys()) : [])
  let hasMetAdded = false
  const { encode } = libraryEncoding(charset, (codePoint) => {
    if (added?.(codePoint)) hasMetAdded = true
    return unmappable(codePoint)
  })
  const ownBytes: OwnBytes = (codePoint) => {
    const bytes = changed?.get(codePoint)
    if (bytes === null) return encodeText(unmappable(codePoint), charset)
    return bytes ?? added?.(codePoint)
  }
  return statelessEncoding((text) => {
    if (!hasChanged(text)) {
      hasMetAdded = false
      const bytes = encode(text)
      if (!hasMetAdded) return bytes
    }
    return encodeAround(text, ownBytes, encode)
  })
}
