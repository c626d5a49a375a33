// Encodes to any charset chunk by chunk. The one-shot function and the streams all come here.
import { toReplace } from '../api/legacy-encode.js'
import { toDictionary } from '../api/web-idl/conversions.js'
import type { Encoder } from '../encodings/driver/contract.js'
import { chunkEncoder, type EncodeChunk } from '../encodings/driver/encode-chunks.js'
import { wholeTextCall } from '../encodings/driver/encode.js'
import { concatBytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { bytesOfRealm } from '../support/realm.js'
import { wholeCharactersEnd } from '../support/surrogates.js'
import { type CanEncode, closestTo, composeClusters, wholeClustersEnd } from './closest.js'
import { encoderOf } from './codecs.js'
import { requireCharset } from './names.js'
import type { EncodeTextOptions } from './options.js'
import { remembering } from './remembering.js'

/** How a text's unmappable characters are dealt with. */
interface Policy {
  /** The text to write for one. Without it, that is an error. */
  readonly replace?: ((codePoint: number) => string) | undefined
  /** Rewrites a chunk before it is encoded. */
  readonly prepare?: (text: string) => string
  /** How much of a chunk can be encoded before the next one is known. */
  readonly readyLength?: (text: string) => number
}

function closestPolicy(name: string, encoder: Encoder): Policy {
  const canEncode: CanEncode = remembering((text) => {
    let isMappable = true
    const noteUnmappable = () => {
      isMappable = false
      return ''
    }
    encoder(text, wholeTextCall(name, noteUnmappable))
    return isMappable
  })
  return {
    replace: remembering((codePoint) => closestTo(String.fromCodePoint(codePoint), canEncode)),
    prepare: (text) => composeClusters(text, canEncode),
    readyLength: (text) => Math.min(wholeCharactersEnd(text), wholeClustersEnd(text)),
  }
}

const isUnicode = (name: string): boolean => name.startsWith('utf-')

function toPolicy(unmappable: unknown, name: string, encoder: Encoder): Policy {
  if (unmappable === 'closest') return isUnicode(name) ? {} : closestPolicy(name, encoder)
  return { replace: toReplace(unmappable, '"throw", "html", "closest"') }
}

export function createCharsetEncoder(
  charsetName: string | number,
  options?: EncodeTextOptions | null,
): EncodeChunk {
  const charset = requireCharset(charsetName)
  const { name } = charset
  const encoder = encoderOf(charset)
  const { unmappable, bom } = toDictionary(globalObject, options) ?? {}
  const { replace, prepare, readyLength } = toPolicy(unmappable, name, encoder)
  const encodePrepared: Encoder = prepare ? (text, call) => encoder(prepare(text), call) : encoder
  const encodeChunk = chunkEncoder(encodePrepared, name, replace, readyLength)

  let owesBOM = isUnicode(name) && !!(bom ?? charset.writesBOM)
  return (chunk, isLast) => {
    let bytes = encodeChunk(chunk, isLast)
    if (owesBOM) bytes = concatBytes([encoder('\ufeff', wholeTextCall(name)), bytes])
    owesBOM = false
    return bytesOfRealm(globalObject, bytes)
  }
}
