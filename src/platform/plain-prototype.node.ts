import buffer from 'node:buffer'
import type * as base from './plain-prototype.js'

const bufferPrototype = buffer.Buffer.prototype

export const isPlainPrototype: typeof base.isPlainPrototype = (prototype) =>
  prototype === Uint8Array.prototype || prototype === bufferPrototype
