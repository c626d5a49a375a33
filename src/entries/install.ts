import { toDictionary } from '../api/web-idl/conversions.js'
import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'
import { hostOf } from '../install/other-realm.js'
import { globalObject } from '../support/global-object.js'
import { type InstallReport, installTextClasses, reportOn } from '../install/text-classes.js'

export type { InstallReport }

export interface InstallOptions {
  /** Replace the classes even where they are right. */
  force?: boolean | undefined
}

/**
 * Gives `target` the four classes, with all encodings. It keeps a class that behaves, and its own
 * make the target's arrays, errors and streams.
 *
 * @example
 * install({}).TextDecoder // => { status: 'added' }
 */
export function install(
  target: object = globalObject,
  options?: InstallOptions | null,
): InstallReport {
  if (Object(target) !== target) {
    throw new TypeError('The target must be an object, such as a window')
  }
  const force = !!toDictionary(globalObject, options)?.force
  register(multiByteCodecs)
  return reportOn(installTextClasses(hostOf(target), force))
}
