/** `table` gives each byte's code unit, or U+FFFD. This puts each byte at its unit in `reversed`. */
export function reverseInto<T extends Uint8Array | Uint16Array | Float32Array>(
  reversed: T,
  table: Uint16Array,
): T {
  table.forEach((unit, byte) => {
    if (unit !== 0xfffd) reversed[unit] = byte
  })
  return reversed
}
