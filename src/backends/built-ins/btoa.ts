// Older browsers and Hermes have `btoa`, but not the Uint8Array methods.
import { attempt } from '../../support/attempt.js'
import { fromCharCodes } from '../../support/char-codes.js'
import { readGlobal } from '../../support/global-object.js'
import { replace } from '../../support/matching.js'
import type { Alphabet, FastRadix } from '../contract.js'
import { isBuiltIn } from './capture.js'

/** We rely on it to take each code unit up to U+00FF as that byte, NUL and white space too. */
export function btoaRadix({ symbols }: Alphabet): FastRadix {
  const btoa = readGlobal<(text: string) => string>('btoa')!
  if (!isBuiltIn(btoa) || attempt(() => btoa('\0\x8a \xfb\xff')) !== 'AIog+/8=') return {}
  const encode = (bytes: Uint8Array) => btoa(fromCharCodes(bytes, 0, bytes.length))
  if (symbols.endsWith('/')) return { encode }
  const respell = (text: string) => replace(replace(text, /\+/g, '-'), /\//g, '_')
  return { encode: (bytes) => respell(encode(bytes)) }
}
