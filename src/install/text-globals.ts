// Declares the four globals for TypeScript. A global may be declared twice only with one type, so
// each takes the DOM's or Node's where a project has those, and ours where it has neither.
import type {
  TextDecoderStream as OurTextDecoderStream,
  TextDecoderStreamConstructor,
} from '../api/text-decoder-stream.js'
import type { TextDecoder as OurTextDecoder, TextDecoderConstructor } from '../api/text-decoder.js'
import type {
  TextEncoderStream as OurTextEncoderStream,
  TextEncoderStreamConstructor,
} from '../api/text-encoder-stream.js'
import type { TextEncoder as OurTextEncoder, TextEncoderConstructor } from '../api/text-encoder.js'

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
  var TextDecoder: Class<'TextDecoder', NodeUtil, TextDecoderConstructor>
  var TextEncoder: Class<'TextEncoder', NodeUtil, TextEncoderConstructor>
  var TextDecoderStream: Class<'TextDecoderStream', NodeStreams, TextDecoderStreamConstructor>
  var TextEncoderStream: Class<'TextEncoderStream', NodeStreams, TextEncoderStreamConstructor>

  interface TextDecoder extends Instance<'TextDecoder', NodeUtil, OurTextDecoder> {}
  interface TextEncoder extends Instance<'TextEncoder', NodeUtil, OurTextEncoder> {}
  interface TextDecoderStream extends Instance<
    'TextDecoderStream',
    NodeStreams,
    OurTextDecoderStream
  > {}
  interface TextEncoderStream extends Instance<
    'TextEncoderStream',
    NodeStreams,
    OurTextEncoderStream
  > {}
}
