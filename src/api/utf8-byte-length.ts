import { utf8Length } from '../encodings/utf-8.js'
import { globalObject } from '../support/global-object.js'
import { toDOMString } from './web-idl/conversions.js'

/**
 * The length of `new TextEncoder().encode(text)`, without allocating it.
 *
 * @example
 * utf8ByteLength('€1') // => 4
 */
export const utf8ByteLength = (text: string = ''): number =>
  utf8Length(toDOMString(globalObject, text, 'text'))
