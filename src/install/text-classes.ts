import { decodeIfLoaded } from '../api/decoder-common.js'
import { defineTextDecoderStream, TextDecoderStream } from '../api/text-decoder-stream.js'
import { defineTextDecoder, TextDecoder, type TextDecoderConstructor } from '../api/text-decoder.js'
import { defineTextEncoderStream, TextEncoderStream } from '../api/text-encoder-stream.js'
import { defineTextEncoder, TextEncoder } from '../api/text-encoder.js'
import { listOwnCodecs, register } from '../encodings/driver/registry.js'
import { globalObject, REPLACED } from '../support/global-object.js'
import { once } from '../support/once.js'
import { adopt } from './adopt.js'
import { borrowingFrom } from './borrow.js'
import { failedProbe, type Probes } from './probes.js'
import { applyChanges, type Change, type Outcome, planChange, read, realmOf } from './target.js'
import {
  decoderProbes,
  decoderStreamProbes,
  encoderProbes,
  encoderStreamProbes,
} from './text-probes.js'

/** What became of each class. */
export interface InstallReport {
  TextDecoder: Outcome
  TextEncoder: Outcome
  TextDecoderStream: Outcome
  TextEncoderStream: Outcome
}

const exported = { TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream }

/**
 * Marks the classes that any copy of this package installed, which need no probing. Its number
 * changes whenever `Installed` or `Codec`'s contract does.
 */
const INSTALLED = Symbol.for('web-encoding-polyfill/installed@2')

/** Only functions, so that freezing all that a class leads to stops short of the global object. */
interface Installed {
  isFor(target: object): boolean
  /** Gives the class encodings even where the global object is closed to sharing them. */
  register: typeof register
}

const installedMark = (Class: unknown): Installed | undefined =>
  typeof Class === 'function' ? Object.getOwnPropertyDescriptor(Class, INSTALLED)?.value : undefined

function mark(Class: object, target: object, previous: unknown): object {
  const isOurs = typeof previous === 'function' && REPLACED in previous
  const replaced = isOurs ? read(previous, REPLACED) : previous
  const installed: Installed = { isFor: (other) => other === target, register }
  return Object.defineProperties(Class, {
    [INSTALLED]: { value: installed, configurable: true },
    [REPLACED]: { get: () => replaced, configurable: true },
  })
}

/** Installs the four classes, with the encodings that are registered now or later. */
export function installTextClasses(target: object, force: boolean): InstallReport {
  const realm = target === globalObject ? globalObject : realmOf(target)
  const previousDecoder = read(target, 'TextDecoder') as TextDecoderConstructor
  const decode = once(() => borrowingFrom(previousDecoder))

  function plan<Class extends { prototype: object }>(
    name: keyof InstallReport,
    probes: Probes<Class>,
    define: () => Class,
    sibling?: Change,
  ): Change {
    const judge = (present: Class) => {
      if (force) return 'forced'
      const installed = installedMark(present)
      installed?.register(...listOwnCodecs())
      if (installed || present === (exported[name] as object)) {
        const isForTarget = installed ? installed.isFor(target) : target === globalObject
        return isForTarget ? undefined : 'realm'
      }
      // A stream class is built on its sibling, and shares the faults that only that one shows.
      const inherited = sibling?.outcome.failedProbe
      return inherited ? `${sibling.name}: ${inherited}` : failedProbe(probes, present)
    }
    const create = (previous: unknown) => {
      const isExported =
        target === globalObject && (name.includes('Encoder') || decode() === decodeIfLoaded)
      return mark(isExported ? exported[name] : adopt(target, define()), target, previous)
    }
    return planChange(target, name, judge, create)
  }

  const decoder = plan('TextDecoder', decoderProbes(realm), () =>
    defineTextDecoder(realm, decode()),
  )
  const encoder = plan('TextEncoder', encoderProbes(realm), () => defineTextEncoder(realm))
  const decoderStream = plan(
    'TextDecoderStream',
    decoderStreamProbes(realm),
    () => defineTextDecoderStream(realm, decode()),
    decoder,
  )
  const encoderStream = plan(
    'TextEncoderStream',
    encoderStreamProbes(realm),
    () => defineTextEncoderStream(realm),
    encoder,
  )

  applyChanges([decoder, encoder, decoderStream, encoderStream])
  return {
    TextDecoder: decoder.outcome,
    TextEncoder: encoder.outcome,
    TextDecoderStream: decoderStream.outcome,
    TextEncoderStream: encoderStream.outcome,
  }
}
