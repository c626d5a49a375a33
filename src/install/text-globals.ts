// Declares the four globals for TypeScript. Two declarations of a global must have the same type,
// so each takes the DOM's or Node's type where a project has those, and ours otherwise.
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
import type { Class, HasDom, HasNode, Member, NodeStreams, NodeUtil } from './ambient-types.js'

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
