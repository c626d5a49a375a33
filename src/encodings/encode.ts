// What every legacy encoder shares: room for the output, and the policy for unmappable characters.
import type { Bytes } from '../platform/bytes.js'
import type { EncodeCall, Encoder, EncodeScan } from './contract.js'

const BLOCK_UNITS = 0x2000

/** ISO-2022-JP's worst: an escape sequence and a pair. */
const MOST_BYTES_PER_UNIT = 5

const SCRATCH_LENGTH = 0x20000

// Lent to one call at a time: a replacement function may itself encode.
let spareScratch: Bytes | undefined

function withRoom(bytes: Bytes, written: number, room: number): Bytes {
  if (written + room <= bytes.length) return bytes
  const larger = new Uint8Array(2 * (written + room))
  larger.set(bytes.subarray(0, written))
  return larger
}

/** Appends `text` to `output`, and returns the array that then holds everything. */
function append(
  scan: EncodeScan,
  text: string,
  output: Bytes,
  call: EncodeCall,
  replacedIndex?: number,
): Bytes {
  let bytes = output
  for (let read = 0; read < text.length;) {
    const end = text.length - read > BLOCK_UNITS ? read + BLOCK_UNITS : text.length
    // One unit to spare leaves room for the escape sequence that ends a stream.
    bytes = withRoom(bytes, call.written, (end - read + 1) * MOST_BYTES_PER_UNIT)
    call.read = read
    const unmappable = scan(text, end, bytes, call)
    read = call.read
    if (unmappable === 0) continue
    if (replacedIndex !== undefined) throw call.refuse(unmappable, replacedIndex)
    bytes = append(scan, call.replace(unmappable, read), bytes, call, read)
    read += unmappable > 0xffff ? 2 : 1
  }
  return bytes
}

/** The encoder that runs `scan` over a text, and `finish` at the end of a stream. */
export const scanningEncoder =
  (scan: EncodeScan, finish?: (bytes: Uint8Array, call: EncodeCall) => void): Encoder =>
  (text, call) => {
    const scratch = spareScratch ?? new Uint8Array(SCRATCH_LENGTH)
    spareScratch = undefined
    try {
      const bytes = append(scan, text, scratch, call)
      if (call.isLast) finish?.(bytes, call)
      return bytes.slice(0, call.written)
    } finally {
      spareScratch = scratch
    }
  }
