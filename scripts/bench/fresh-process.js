// One measurement that needs a Node process to itself. Prints its result as JSON.
// Usage: node fresh-process.js JOB LIBRARY [ARGUMENT]...

const [job, library, ...args] = process.argv.slice(2)

const peakBytes = () => process.resourceUsage().maxRSS * 1024

async function observe(action) {
  const peakBefore = peakBytes()
  const start = performance.now()
  await action()
  return { milliseconds: performance.now() - start, bytes: peakBytes() - peakBefore }
}

const load = () => import(library)

async function decoderFor(label) {
  const { TextDecoder } = await load()
  return new TextDecoder(label)
}

// Written in place, so that making the input leaves no peak of its own.
const repeated = (hex, size) => Buffer.alloc(size - (size % (hex.length / 2)), hex, 'hex')

/** Also reports the longest time that the event loop had to wait. */
async function observeStalls(action) {
  let longestStall = 0
  let last = performance.now()
  const timer = setInterval(() => {
    longestStall = Math.max(longestStall, performance.now() - last)
    last = performance.now()
  })
  const result = await observe(action)
  clearInterval(timer)
  return { ...result, longestStall: Math.max(longestStall, performance.now() - last) }
}

const JOBS = {
  // A polyfill entry exports nothing, and is used through the global class.
  startUp: () =>
    observe(async () => {
      const { TextDecoder = globalThis.TextDecoder } = await load()
      new TextDecoder().decode(Uint8Array.of(0x63, 0x61, 0x66, 0xc3, 0xa9))
    }),

  async firstUse(label, hex) {
    const { TextDecoder } = await load()
    const bytes = repeated(hex, 16)
    return observe(() => new TextDecoder(label).decode(bytes))
  },

  async decode(label, hex, size) {
    const decoder = await decoderFor(label)
    for (let round = 0; round < 200; round++) decoder.decode(repeated(hex, 2000))
    const bytes = repeated(hex, Number(size))
    return observe(() => decoder.decode(bytes).charCodeAt(1))
  },

  async tooLong(label, hex, size) {
    const decoder = await decoderFor(label)
    const bytes = repeated(hex, Number(size))
    return observe(() => {
      try {
        decoder.decode(bytes)
      } catch (error) {
        if (error instanceof RangeError) return
      }
      throw new Error('Expected a RangeError')
    })
  },

  async base64(name, size) {
    const { [name]: convert } = await load()
    const inputOf = (length) => {
      const bytes = repeated('9e3779b1', length)
      return name.startsWith('to') ? bytes : bytes.toString('base64')
    }
    await convert(inputOf(1e6))
    const input = inputOf(Number(size))
    return observeStalls(() => convert(input))
  },

  async stream(label, hex, size) {
    const decoder = await decoderFor(label)
    const chunk = repeated(hex, 65_536)
    return observe(() => {
      for (let done = 0; done < size; done += chunk.length) decoder.decode(chunk, { stream: true })
    })
  },
}

console.log(JSON.stringify(await JOBS[job](...args)))
