// On the web some labels mean another encoding than they do elsewhere. -t keeps the web's meaning,
// and warns when the output shows the difference.
import type { Conversion } from './options.js'

const HIGH_BYTE = /[\x80-\xff]/
/** Where the ISO encodings have controls, their Windows twins have characters such as "€". */
const WINDOWS_BYTE = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/

interface Difference {
  /** Finds a byte that shows it. Without this, all output does. */
  readonly shownBy?: RegExp
  readonly warning: string
}

function differenceOf({ to, bom }: Conversion): Difference | undefined {
  const label = to.label.trim()
  if (to.name === 'UTF-16LE' && !bom && /^(utf-16|(cs)?unicode)$/i.test(label)) {
    return {
      warning: `"${label}" is written without a byte order mark. Type -t utf-16le --bom to get one, or -t utf-16le for none`,
    }
  }

  const codePage = /^windows-(874|1252|1254)$/.exec(to.name)?.[1]
  if (!codePage || /874|125\d|53\d\d|ms-/i.test(label)) return undefined
  const cause = `"${label}" means ${to.name} here, as on the web, so the output has bytes that are not ${label}`
  const keep = `-t ${to.name} to keep them`
  if (codePage !== '1252') return { shownBy: WINDOWS_BYTE, warning: `${cause}. Type ${keep}` }
  const isAscii = /ascii|ansi/i.test(label)
  const strict = isAscii ? 'ascii' : 'latin1'
  return {
    shownBy: isAscii ? HIGH_BYTE : WINDOWS_BYTE,
    warning: `${cause}. Type -t ${strict}//TRANSLIT for look-alikes, -t ${strict}//IGNORE to drop them, or ${keep}`,
  }
}

/** Returns a function to call with each piece of output. It warns once at most. */
export function webMeaningWatcher(conversion: Conversion, warn: (message: string) => void) {
  let difference = differenceOf(conversion)
  return ({ buffer, byteOffset, length }: Uint8Array): void => {
    if (!difference) return
    const { shownBy, warning } = difference
    if (shownBy && !shownBy.test(Buffer.from(buffer, byteOffset, length).toString('latin1'))) return
    difference = undefined
    warn(warning)
  }
}
