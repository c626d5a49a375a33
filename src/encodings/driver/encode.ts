// What every legacy encoder shares: managing the output buffer, and handling unmappable characters.
import { type Bytes, concatBytes, takeFirst } from '../../support/bytes.js'
import type { Cursor, EncodeCall, Encoder, EncodeScan } from './contract.js'
import { unmappableError } from './errors.js'

const SCAN_BLOCK_UNITS = 0x4000

/**
 * The most bytes that one block can produce: an escape sequence and a pair for each code unit, and
 * a closing escape sequence.
 */
const BLOCK_ROOM = (SCAN_BLOCK_UNITS + 1) * 5

interface Steps {
  scan: EncodeScan
  /** Writes the bytes that end a stream, such as ISO-2022-JP's return to ASCII. */
  finish?(bytes: Uint8Array, cursor: Cursor): void
}

/** What has been encoded is `pieces`, then the scratch buffer up to the call's `written`. */
interface Output {
  readonly scratch: Bytes
  readonly pieces: Bytes[]
  piecesLength: number
}

// The output buffer is reused between calls. A call takes it out of this variable while it runs,
// because a replacement function may itself call an encoder.
let spareOutput: Output | undefined

/**
 * Encodes `text` onto the end of `output`. If `text` is the replacement for an unmappable
 * character, `replacedIndex` is that character's index.
 */
function append(
  steps: Steps,
  text: string,
  output: Output,
  call: EncodeCall,
  replacedIndex?: number,
): void {
  const { scratch } = output
  const { length } = text
  for (let read = 0; read < length;) {
    if (call.written > BLOCK_ROOM) {
      output.pieces.push(scratch.slice(0, call.written))
      output.piecesLength += call.written
      call.written = 0
    }
    call.read = read
    const end = length - read > SCAN_BLOCK_UNITS ? read + SCAN_BLOCK_UNITS : length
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

function scanAll(steps: Steps, text: string, call: EncodeCall): Bytes {
  // A call that throws does not put the buffer back, so the one taken here is always empty.
  const output = spareOutput ?? {
    scratch: new Uint8Array(2 * BLOCK_ROOM),
    pieces: [],
    piecesLength: 0,
  }
  spareOutput = undefined
  append(steps, text, output, call)
  if (call.isLast) steps.finish?.(output.scratch, call)
  const last = takeFirst(output.scratch, call.written)
  if (output.piecesLength > 0) return concatBytes(output.pieces.concat([last]))
  spareOutput = output
  return last
}

/** The call for a text that is encoded in one go. */
export const wholeTextCall = (name: string, replace?: EncodeCall['replace']): EncodeCall => ({
  read: 0,
  written: 0,
  mode: 0,
  isLast: true,
  name,
  position: 0,
  replace,
})

/** An encoder that takes the plain path alone. */
export const scanningEncoder =
  (steps: Steps): Encoder =>
  (text, call) =>
    scanAll(steps, text, call)

/** An encoder that knows this function by its identity may write the mark without calling it. */
export const toQuestionMark = (): string => '?'

export const QUESTION_MARK = 0x3f
