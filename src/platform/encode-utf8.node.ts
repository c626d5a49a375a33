import util from 'node:util'
import type * as base from './encode-utf8.js'
import { probeEncoder } from './native-encoder.js'
import { once } from './once.js'

const nativeEncoder = /* @__PURE__ */ once(() => probeEncoder(util.TextEncoder))

export const SHORTEST_FAST_TEXT: number = 32

export const fastEncodeUtf8: typeof base.fastEncodeUtf8 = (text) => nativeEncoder()?.encode(text)

export const fastEncodeUtf8Into: typeof base.fastEncodeUtf8Into = (text, destination) =>
  nativeEncoder()?.encodeInto(text, destination)
