// Contexts that have the built-ins of each engine in the list, as far as Node can lend them.
import { createRequire } from 'node:module'
import { createContext, runInContext } from 'node:vm'

/** A proxy prints as native code. */
export const asBuiltIn = (action) => new Proxy(action, {})

function classLike(Class, method) {
  const Like = class extends Class {}
  Like.prototype[method] = asBuiltIn(Class.prototype[method])
  return Like
}

/** Buffer is lenient, so a text counts as valid only if it is written back the same. */
function addUint8ArrayMethods(Bytes) {
  for (const name of ['Hex', 'Base64']) {
    const formatOf = (options) => options?.alphabet ?? name.toLowerCase()
    Bytes.prototype[`to${name}`] = asBuiltIn(function (options) {
      return Buffer.from(this).toString(formatOf(options))
    })
    Bytes[`from${name}`] = asBuiltIn((text, options) => {
      const bytes = Buffer.from(text, formatOf(options))
      if (bytes.toString(formatOf(options)) !== text) throw new SyntaxError('Invalid')
      return Bytes.from(bytes)
    })
  }
}

const require = createRequire(import.meta.url)
const node = (version) => ({
  require,
  Buffer,
  process: { versions: { node: version }, getBuiltinModule: require },
})

const hermes = { TextEncoder: classLike(TextEncoder, 'encodeInto'), btoa: asBuiltIn(btoa) }
/** Hermes 260318099 finds the destination's bytes through its properties. */
class EncoderByProperties extends TextEncoder {}
EncoderByProperties.prototype.encodeInto = asBuiltIn((text, { buffer, byteOffset, byteLength }) =>
  new TextEncoder().encodeInto(text, new Uint8Array(buffer, byteOffset, byteLength)),
)

const withDecoder = { ...hermes, TextDecoder: classLike(TextDecoder, 'decode') }

const GLOBALS = {
  node20: node('20.0.0'),
  node24: node('24.0.0'),
  hermesV1: { ...hermes, WebAssembly: undefined },
  hermes260318099: { ...withDecoder, TextEncoder: EncoderByProperties, WebAssembly: undefined },
  chromium: withDecoder,
}

/** Returns a function that evaluates a script in a new context like `engine`. */
export function contextLike(engine, globals) {
  const context = createContext({ ...GLOBALS[engine], ...globals })
  const Bytes = runInContext('Uint8Array', context)
  for (const name of ['fromHex', 'fromBase64']) delete Bytes[name]
  if (engine === 'chromium') addUint8ArrayMethods(Bytes)
  return (script) => runInContext(script, context)
}
