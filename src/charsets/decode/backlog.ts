import { concatBytes } from '../../support/bytes.js'

/** Bytes that a stream holds back. They are copied, because a source may reuse its buffer. */
export interface Backlog {
  add(bytes: Uint8Array): void
  /** Empties the backlog, and returns what it held followed by `next`. */
  takeWith(next: Uint8Array): Uint8Array
}

export function createBacklog(): Backlog {
  let pieces: Uint8Array[] = []
  return {
    add(bytes) {
      if (bytes.length > 0) pieces.push(new Uint8Array(bytes))
    },
    takeWith(next) {
      if (pieces.length === 0) return next
      // A detached chunk is empty, but copying it would throw.
      const bytes = concatBytes(next.length > 0 ? pieces.concat([next]) : pieces)
      pieces = []
      return bytes
    },
  }
}
