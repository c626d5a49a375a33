/** The string of a short range in the encoding `id`, if it is ASCII. It may decline even then. */
export type ReadFew = (
  id: string,
  bytes: Uint8Array,
  start: number,
  end: number,
) => string | undefined

/** It pays only on Node, whose own decoders are cheap to call. */
export const readFewIfAscii: ReadFew | undefined = undefined
