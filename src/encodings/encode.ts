// What every legacy encoder shares: room for the output, and the policy for unmappable characters.
import { type Bytes, concatBytes } from '../platform/bytes.js'
import { copyOfFirst } from '../platform/copy.js'
import { BLOCK_ROOM, BLOCK_UNITS, type FastEncodeScan } from '../platform/fast-paths.js'
import type { Cursor, EncodeCall, Encoder, EncodeScan } from './contract.js'
import { unmappableError } from './errors.js'

interface Steps {
  scan: EncodeScan
  fastScan?: FastEncodeScan | undefined
  /** Writes what ends a stream. */
  finish?(bytes: Uint8Array, cursor: Cursor): void
}

/** What has been encoded is `pieces`, then the scratch buffer up to the call's `written`. */
interface Output {
  readonly scratch: Bytes
  readonly pieces: Bytes[]
  piecesLength: number
}

// Lent to one call at a time: a replacement function may itself encode.
let spareOutput: Output | undefined

/** `replacedIndex` is given when `text` replaces the character at that index. */
function append(
  steps: Steps,
  text: string,
  output: Output,
  call: EncodeCall,
  replacedIndex?: number,
): void {
  const { scratch } = output
  const { length } = text
  for (let read = 0, end = 0; read < length;) {
    if (call.written > BLOCK_ROOM) {
      output.pieces.push(scratch.slice(0, call.written))
      output.piecesLength += call.written
      call.written = 0
    }
    call.read = read
    if (read >= end) {
      end = length - read > BLOCK_UNITS ? read + BLOCK_UNITS : length
      steps.fastScan?.(text, end, scratch, call)
    }
    const unmappable = steps.scan(text, end, scratch, call)
    read = call.read
    if (unmappable === 0) continue
    if (!call.replace || replacedIndex !== undefined) {
      throw unmappableError(call.name, unmappable, call.position + (replacedIndex ?? read))
    }
    append(steps, call.replace(unmappable, output.piecesLength + call.written), output, call, read)
    read += unmappable > 0xffff ? 2 : 1
  }
}

export const scanningEncoder =
  (steps: Steps): Encoder['encode'] =>
  (text, call) => {
    // One that throws is not given back, so a spare one is always empty.
    const output = spareOutput ?? {
      scratch: new Uint8Array(2 * BLOCK_ROOM),
      pieces: [],
      piecesLength: 0,
    }
    spareOutput = undefined
    append(steps, text, output, call)
    if (call.isLast) steps.finish?.(output.scratch, call)
    const last = copyOfFirst(output.scratch, call.written)
    if (output.piecesLength > 0) return concatBytes([...output.pieces, last])
    spareOutput = output
    return last
  }
