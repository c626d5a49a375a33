/** The string of a short range in the encoding `id`, if it is ASCII. It may decline even then. */
export type ReadFew = (
  id: string,
  bytes: Uint8Array,
  start: number,
  end: number,
) => string | undefined

/** Only Node needs it, to keep up with its own decoders, which are cheap to call. */
export const readFewIfAscii: ReadFew | undefined = undefined
