// What the `single-byte` and `multi-byte` entries share. Unlike the classes, their functions take
// only an encoding's exact name, and convert no argument.
import { assertString } from '../bytes/shared/arguments.js'
import type { Encoder } from '../encodings/driver/contract.js'
import { wholeTextCall } from '../encodings/driver/encode.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { quote } from '../support/quote.js'
import { bytesOfRealm } from '../support/realm.js'

export interface StrictEncoderOptions {
  /** The only mode: a character that the encoding lacks is a TypeError. */
  mode?: 'fatal' | undefined
}

export function unknownNameError(name: unknown, kind: string): RangeError {
  const given = typeof name === 'string' ? quote(name) : 'The encoding'
  return new RangeError(`${given} is not the lower-case name of a ${kind} encoding`)
}

export function assertLoose(loose: unknown): void {
  if (typeof loose !== 'boolean') throw new TypeError('"loose" must be true or false')
}

/** A function that encodes a whole text, and throws at a character that the encoding lacks. */
export function strictEncoder(
  encoder: Encoder,
  name: string,
  options: StrictEncoderOptions | null | undefined,
): (text: string) => Bytes {
  const mode = options?.mode
  if (mode !== undefined && mode !== 'fatal') throw new TypeError('The mode must be "fatal"')
  return (text) => {
    assertString(text)
    return bytesOfRealm(globalObject, encoder(text, wholeTextCall(name)))
  }
}
