/**
 * A Uint8Array over a plain ArrayBuffer. Spelled this way, it is `Uint8Array<ArrayBuffer>` from
 * TypeScript 5.7 on and still compiles on earlier versions.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>

export function concatBytes(pieces: readonly ArrayLike<number>[]): Bytes {
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0))
  let at = 0
  for (const piece of pieces) {
    bytes.set(piece, at)
    at += piece.length
  }
  return bytes
}

const firstByteOfOne = (): number => new Uint8Array(Uint16Array.of(1).buffer)[0]

export const IS_LITTLE_ENDIAN = /* @__PURE__ */ firstByteOfOne() === 1

/** Moves the first `count` bytes into an array of their own. It leaves zeros, in case of a secret. */
export function takeFirst(scratch: Bytes, count: number): Bytes {
  const bytes = scratch.slice(0, count)
  scratch.fill(0, 0, count)
  return bytes
}
