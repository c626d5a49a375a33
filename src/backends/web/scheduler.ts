import { attempt } from '../../support/attempt.js'
import { readGlobal } from '../../support/global-object.js'

type Schedule = (callback: () => void) => void

type ChannelClass = new () => {
  port1: { onmessage: () => void; close(): void }
  port2: { postMessage(message: unknown): void }
}

const byImmediate: Schedule = (callback) => readGlobal<Schedule>('setImmediate')!(callback)

const byTimeout: Schedule = (callback) => readGlobal<Schedule>('setTimeout')!(callback)

// Browsers delay nested timeouts by 4 ms, but not messages.
const byMessage: Schedule = (callback) => {
  const { port1, port2 } = new (readGlobal<ChannelClass>('MessageChannel')!)()
  port1.onmessage = () => {
    port1.close()
    callback()
  }
  port2.postMessage(undefined)
}

/** A scheduler throws if its global is missing, or is a stub, as on Next.js's edge runtime. */
const succeeds = (schedule: Schedule, callback: () => void): boolean | undefined =>
  attempt(() => {
    schedule(callback)
    return true
  })

/** Settles after the event loop has had a turn, by the soonest means that the engine has. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    // React Native's setImmediate runs before the next frame or touch, like a microtask.
    const isReactNative = readGlobal<{ product?: string }>('navigator')?.product === 'ReactNative'
    const schedulers = isReactNative ? [byMessage, byTimeout] : [byImmediate, byMessage, byTimeout]
    if (!schedulers.some((schedule) => succeeds(schedule, resolve))) resolve()
  })
