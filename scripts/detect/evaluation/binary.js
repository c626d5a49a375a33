// Data that is not text, for which the right answer is no charset.
import { deflateRawSync, gzipSync } from 'node:zlib'
import { PNG } from 'pngjs'
import { createRandom, times } from './sampling.js'

const bytesOf = (array) => new Uint8Array(array.buffer)

/** Two tones and some noise, from -1 to 1. */
function sound({ float }, length) {
  const [low, high, volume] = [0.02 + float() / 10, 0.2 + float() / 2, 0.1 + 0.9 * float()]
  const tones = (at) => 0.6 * Math.sin(low * at) + 0.3 * Math.sin(high * at)
  return times(length, (at) => volume * (tones(at) + 0.2 * (float() - 0.5)))
}

function integers({ int, pick }, length) {
  const most = pick([9, 100, 1000, 50000])
  return times(length, () => int(0, most))
}

const numbersAsText = (random, length) => integers(random, length).join()

function picture(random, length) {
  const png = new PNG({ width: 16, height: length / 16 })
  png.data.set(sound(random, png.data.length).map((level) => 128 + 127 * level))
  return PNG.sync.write(png)
}

const FORMATS = {
  int32: (random, length) => bytesOf(Int32Array.from(integers(random, length / 4))),
  int16: (random, length) => bytesOf(Uint16Array.from(integers(random, length / 2))),
  float32: (random, length) => bytesOf(Float32Array.from(sound(random, length / 4))),
  float64: (random, length) => bytesOf(Float64Array.from(sound(random, length / 8))),
  'audio-8': (random, length) => Uint8Array.from(sound(random, length), (one) => 128 + 127 * one),
  'audio-16': (random, length) =>
    bytesOf(Int16Array.from(sound(random, length / 2), (one) => 32767 * one)),
  random: ({ int }, length) => Uint8Array.from(times(length, () => int(0, 255))),
  gzip: (random, length) => gzipSync(numbersAsText(random, length)),
  deflate: (random, length) => deflateRawSync(numbersAsText(random, length)),
  png: picture,
}

export const binaryInputs = (part) =>
  Object.entries(FORMATS).flatMap(([format, make]) => {
    const random = createRandom(`${part} ${format}`)
    return times(24, (at) => ({
      kind: 'binary',
      group: 'binary',
      charset: null,
      language: format,
      bytes: make(random, [64, 512, 4096][at % 3]),
    }))
  })
