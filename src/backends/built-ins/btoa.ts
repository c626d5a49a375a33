// Older browsers and Hermes have `btoa`, but not the Uint8Array methods. On Hermes V1 it gains
// 3.2 times for 16 KB.
import { attempt } from '../../support/attempt.js'
import { fromCharCodes } from '../../support/char-codes.js'
import { readGlobal } from '../../support/global-object.js'
import type { Alphabet, FastRadix } from '../contract.js'
import { isBuiltIn } from './capture.js'

/** We rely on it to take each code unit up to U+00FF as that byte, NUL and white space too. */
export function btoaRadix({ symbols }: Alphabet): FastRadix {
  const btoa = readGlobal<(text: string) => string>('btoa')!
  const isRight = isBuiltIn(btoa) && attempt(() => btoa('\0\x8a \xfb\xff')) === 'AIog+/8='
  // Respelling its result as base64url would cost all that it gains.
  if (!isRight || !symbols.endsWith('/')) return {}
  return { encode: (bytes) => btoa(fromCharCodes(bytes, 0, bytes.length)) }
}
