/** Whether arrays with this prototype inherit only the engine's own behaviour. */
export const isPlainPrototype = (prototype: unknown): boolean => prototype === Uint8Array.prototype
