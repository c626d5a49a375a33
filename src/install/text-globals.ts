// Declares the four globals for TypeScript. A global may be declared twice only with one type, so
// each takes the DOM's or Node's where a project has those, and ours where it has neither.
import type * as decoderStream from '../api/text-decoder-stream.js'
import type * as decoder from '../api/text-decoder.js'
import type * as encoderStream from '../api/text-encoder-stream.js'
import type * as encoder from '../api/text-encoder.js'

/** @ts-ignore Only looked into where Node's types are present. */
type NodeUtil = typeof import('node:util')
/** @ts-ignore Only looked into where Node's types are present. */
type NodeStreams = typeof import('node:stream/web')

type Globals = typeof globalThis
type HasDom = Globals extends { onmessage: unknown } ? true : false
type HasNode = Globals extends { process: { versions: { v8: string } } } ? true : false

type Member<Owner, Name extends string> = Owner extends Record<Name, infer Value> ? Value : never

type Class<Name extends string, NodeModule, Ours> = HasDom extends true
  ? Member<Globals, Name>
  : HasNode extends true
    ? Member<NodeModule, Name>
    : Ours

type Instance<Name extends string, NodeModule, Ours> = HasDom extends true
  ? {}
  : HasNode extends true
    ? Member<Member<NodeModule, Name>, 'prototype'>
    : Ours

declare global {
  var TextDecoder: Class<'TextDecoder', NodeUtil, decoder.TextDecoderConstructor>
  var TextEncoder: Class<'TextEncoder', NodeUtil, encoder.TextEncoderConstructor>
  var TextDecoderStream: Class<
    'TextDecoderStream',
    NodeStreams,
    decoderStream.TextDecoderStreamConstructor
  >
  var TextEncoderStream: Class<
    'TextEncoderStream',
    NodeStreams,
    encoderStream.TextEncoderStreamConstructor
  >

  interface TextDecoder extends Instance<'TextDecoder', NodeUtil, decoder.TextDecoder> {}
  interface TextEncoder extends Instance<'TextEncoder', NodeUtil, encoder.TextEncoder> {}
  interface TextDecoderStream extends Instance<
    'TextDecoderStream',
    NodeStreams,
    decoderStream.TextDecoderStream
  > {}
  interface TextEncoderStream extends Instance<
    'TextEncoderStream',
    NodeStreams,
    encoderStream.TextEncoderStream
  > {}
}
