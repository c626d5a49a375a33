import { decodeIfLoaded } from '../api/decoder-common.js'
import { defineTextDecoderStream, TextDecoderStream } from '../api/text-decoder-stream.js'
import { defineTextDecoder, TextDecoder, type TextDecoderConstructor } from '../api/text-decoder.js'
import { defineTextEncoderStream, TextEncoderStream } from '../api/text-encoder-stream.js'
import { defineTextEncoder, TextEncoder } from '../api/text-encoder.js'
import { listOwnCodecs, register } from '../encodings/driver/registry.js'
import { globalObject, REPLACED } from '../support/global-object.js'
import { once } from '../support/once.js'
import type { Realm } from '../support/realm.js'
import { decodeWithFallback } from './fallback-decoder.js'
import { failedProbe, type Probes } from './probes.js'
import { applyChanges, type Change, type Outcome, planChange, read } from './target.js'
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
 * Marks a class that some copy of this package installed, so that other copies need not probe it.
 * Raise the number whenever `Installed` or the contract of `Codec` changes.
 */
const INSTALLED = Symbol.for('web-encoding-polyfill/installed@2')

/**
 * The mark holds only functions. If it held the target itself, code that deep-freezes a class would
 * reach the global object and freeze that too.
 */
interface Installed {
  isFor(target: object): boolean
  /**
   * Adds encodings to the copy that owns the class. This works even where the global object is
   * frozen and cannot hold the shared registry.
   */
  register: typeof register
}

const installedMark = (Class: unknown): Installed | undefined =>
  typeof Class === 'function' ? Object.getOwnPropertyDescriptor(Class, INSTALLED)?.value : undefined

function mark(Class: object, target: object, previous: unknown): object {
  const isOurs = typeof previous === 'function' && REPLACED in previous
  const replaced = isOurs ? read(previous, REPLACED) : previous
  const installed: Installed = { isFor: (other) => other === target, register }
  Object.defineProperty(Class, INSTALLED, { value: installed, configurable: true })
  return Object.defineProperty(Class, REPLACED, { get: () => replaced, configurable: true })
}

/** Where the classes go. */
export interface Host {
  readonly target: object
  /** The constructors that the classes make their results and errors with. */
  readonly realm: Realm
  /** Fits a class that was made for this host into its realm. */
  adopt<Class extends { prototype: object }>(Interface: Class): Class
}

const OWN_HOST: Host = { target: globalObject, realm: globalObject, adopt: (Class) => Class }

/** Installs the four classes, with the encodings that are registered now or later. */
export function installTextClasses(host: Host = OWN_HOST, force: boolean = false): Change[] {
  const { target, realm, adopt } = host
  const previousDecoder = read(target, 'TextDecoder') as TextDecoderConstructor
  const decode = once(() => decodeWithFallback(previousDecoder))

  function plan<Class extends { prototype: object }>(
    name: keyof InstallReport,
    probes: Probes<Class>,
    define: () => Class,
    sibling?: Change,
  ): Change {
    const findFault = (present: Class) => {
      if (force) return 'forced'
      const installed = installedMark(present)
      installed?.register(listOwnCodecs())
      if (installed || present === (exported[name] as object)) {
        const isForTarget = installed ? installed.isFor(target) : target === globalObject
        return isForTarget ? undefined : 'realm'
      }
      // A stream class is usually built on TextDecoder or TextEncoder, and its output cannot be
      // probed synchronously. So it is replaced whenever that class is.
      const inherited = sibling?.outcome.failedProbe
      return inherited ? `${sibling.name}: ${inherited}` : failedProbe(probes, present)
    }
    const create = (previous: unknown) => {
      const isExported =
        target === globalObject && (name.includes('Encoder') || decode() === decodeIfLoaded)
      return mark(isExported ? exported[name] : adopt(define()), target, previous)
    }
    return planChange(target, name, findFault, create)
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

  const changes = [decoder, encoder, decoderStream, encoderStream]
  applyChanges(changes)
  return changes
}

/** Kept apart from installing, because the small polyfills have no use for it. */
export function reportOn(changes: readonly Change[]): InstallReport {
  const { 0: decoder, 1: encoder, 2: decoderStream, 3: encoderStream } = changes
  return {
    TextDecoder: decoder.outcome,
    TextEncoder: encoder.outcome,
    TextDecoderStream: decoderStream.outcome,
    TextEncoderStream: encoderStream.outcome,
  }
}
