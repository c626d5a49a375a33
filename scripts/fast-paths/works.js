// Realistic pieces of work. Each takes a copy of the package and some prose, and returns an action.
// This file also runs inside the engines.

const flat = (text) => JSON.parse(JSON.stringify(text))

/** About `size` bytes of a language's prose. */
function cut(ours, prose, label, language, size) {
  const encoder = ours.createEncoder(label, { unmappable: () => '' })
  const whole = new ours.TextDecoder(label).decode(encoder.encode(prose[language]))
  const length = Math.round((size * whole.length) / encoder.encode(whole).length)
  const text = flat(whole.repeat(Math.ceil(length / whole.length)).slice(0, length))
  return { text, bytes: encoder.encode(text) }
}

const noise = (size) => new Uint8Array(size).map((_, at) => Math.imul(at + 1, 0x9e3779b1) >>> 24)

const TEXT_JOBS = {
  decode(ours, label, { bytes }) {
    const decoder = new ours.TextDecoder(label)
    return () => decoder.decode(bytes)
  },
  encode(ours, label, { text }) {
    const encoder = label === 'utf-8' ? new ours.TextEncoder() : ours.createEncoder(label)
    return () => encoder.encode(text)
  },
  encodeInto(ours, _label, { text, bytes }) {
    const encoder = new ours.TextEncoder()
    const destination = new Uint8Array(bytes.length)
    return () => encoder.encodeInto(text, destination)
  },
}

/** These take the prose as it is, and any charset. */
const CHARSET_JOBS = {
  decodeText(ours, charset, text) {
    const bytes = ours.encodeText(text, charset, { unmappable: 'replace' })
    return () => ours.decodeText(bytes, { charset })
  },
  replace: (ours, charset, text) => () => ours.encodeText(text, charset, { unmappable: 'replace' }),
}

/** `work` is "decode utf-8 rus 1000", or for a byte codec "fromHex 32": sizes count bytes. */
export function prepare(work, ours, prose) {
  const [job, ...rest] = work.split(' ')
  const size = Number(rest[rest.length - 1])
  if (TEXT_JOBS[job]) return TEXT_JOBS[job](ours, rest[0], cut(ours, prose, rest[0], rest[1], size))
  if (CHARSET_JOBS[job]) {
    return CHARSET_JOBS[job](ours, rest[0], cut(ours, prose, 'utf-8', rest[1], size).text)
  }
  const bytes = noise(size)
  const toText = { isomorphicEncode: 'isomorphicDecode' }[job] ?? job.replace(/^from/, 'to')
  const input = toText === job ? bytes : flat(ours[toText](bytes))
  return () => ours[job](input)
}
