interface Schedulers {
  setImmediate?(callback: () => void): unknown
  setTimeout?(callback: () => void): unknown
  MessageChannel?: new () => {
    port1: { onmessage: () => void; close(): void }
    port2: { postMessage(message: unknown): void }
  }
  navigator?: { product?: string }
}

/** Settles after the event loop has had a turn, by the soonest means that the engine has. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { setImmediate, MessageChannel, setTimeout, navigator } = globalThis as Schedulers
    // React Native's setImmediate runs before the next frame or touch, like a microtask.
    if (setImmediate && navigator?.product !== 'ReactNative') setImmediate(resolve)
    else if (MessageChannel) {
      // Browsers delay nested timeouts by 4 ms.
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = () => resolve(port1.close())
      port2.postMessage(undefined)
    } else if (setTimeout) setTimeout(resolve)
    else resolve()
  })
