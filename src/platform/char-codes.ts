/** Well under every engine's limit on the number of arguments. */
const MOST_ARGUMENTS = 8192

/** The string whose code units are `codes[start]` to `codes[end - 1]`, on any engine. */
export function fromCharCodes(codes: Uint8Array | Uint16Array, start: number, end: number): string {
  let text = ''
  for (let at = start; at < end; at += MOST_ARGUMENTS) {
    const stop = end - at > MOST_ARGUMENTS ? at + MOST_ARGUMENTS : end
    text += String.fromCharCode.apply(null, codes.subarray(at, stop) as unknown as number[])
  }
  return text
}
