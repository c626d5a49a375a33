// Installs the four classes on our own global object, without making the engine load its streams.
// No report is given, so the engine's stream classes can be judged when they are first read.
import { findStreamsLoader } from '#backend/lazy-streams'
import { attempt } from '../support/attempt.js'
import { globalObject } from '../support/global-object.js'
import { once } from '../support/once.js'
import { failedProbe, type Probes } from './probes.js'
import { read } from './target.js'
import { installTextClasses, reportOn } from './text-classes.js'
import { decoderStreamProbes, encoderStreamProbes } from './text-probes.js'

/** Defines a global that becomes a plain value when it is first read or assigned. */
function defineLazily(name: string, compute: () => unknown): void {
  const computeOnce = once(compute)
  const set = (value: unknown) =>
    Object.defineProperty(globalObject, name, { value, writable: true })
  function get(): unknown {
    const value = computeOnce()
    // The global may have been frozen since, or replaced by code that kept this getter.
    const isCurrent = Object.getOwnPropertyDescriptor(globalObject, name)?.get === get
    if (isCurrent) attempt(() => set(value))
    return value
  }
  Object.defineProperty(globalObject, name, { get, set })
}

/** Our class has been installed as `name`. The engine's takes its place again if it behaves. */
function judgeWhenRead<Class>(name: string, probes: Probes<Class>, load: () => object): void {
  const ours = read(globalObject, name)
  defineLazily(name, () => {
    const theirs = attempt(() => read(load(), name)) as Class
    return failedProbe(probes, theirs) ? ours : theirs
  })
}

function installBeforeStreams(load: () => object): void {
  // Assigning loads nothing, and the installer takes an undefined class for a missing one.
  Object.assign(globalObject, { TextDecoderStream: undefined, TextEncoderStream: undefined })
  const report = reportOn(installTextClasses())
  // A stream class whose sibling was replaced is replaced too, so it needs no judging.
  if (report.TextDecoder.status === 'kept') {
    judgeWhenRead('TextDecoderStream', decoderStreamProbes(globalObject), load)
  }
  if (report.TextEncoder.status === 'kept') {
    judgeWhenRead('TextEncoderStream', encoderStreamProbes(globalObject), load)
  }
}

const isConfigurable = (name: string): boolean =>
  !!Object.getOwnPropertyDescriptor(globalObject, name)?.configurable

export function installGlobalClasses(): void {
  const load = findStreamsLoader()
  // Where installing might be refused, it must be refused before anything has changed.
  if (load && ['TextDecoder', 'TextEncoder'].every(isConfigurable)) installBeforeStreams(load)
  else installTextClasses()
}
