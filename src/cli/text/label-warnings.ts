// On the web some labels mean another encoding than they do elsewhere. -t keeps the web's meaning,
// and warns when the output shows the difference.
import type { Conversion } from './options.js'
import { findSubset } from './subsets.js'
import { findSuperset } from './supersets.js'

const hasHighByte = (bytes: string) => /[\x80-\xff]/.test(bytes)
/** Where the ISO encodings have controls, their Windows twins have characters such as "€". */
const hasWindowsByte = (bytes: string) => /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/.test(bytes)

interface Difference {
  /** Whether a piece of output shows it. Without this, all output does. */
  readonly isShownBy?: (bytes: string) => boolean
  readonly warning: string
}

function differenceOf({ to, bom }: Conversion, isCheck: boolean): Difference | undefined {
  const label = to.label.trim()
  if (to.name === 'UTF-16LE' && !bom && !isCheck && /^(utf-16|(cs)?unicode)$/i.test(label)) {
    return {
      warning: `"${label}" is written without a byte order mark. Type -t utf-16le --bom to get one, or -t utf-16le for none`,
    }
  }

  const superset = findSuperset(label, to.asInIconv)
  if (superset) {
    return {
      isShownBy: superset.isShownBy,
      warning: isCheck
        ? `the text has characters that "${label}" lacks in iconv. They can be written here, and so are not listed`
        : `the output has characters that "${label}" lacks in iconv, so other programs may not read them. Type -t ${superset.wholeName} to keep them`,
    }
  }

  const subset = findSubset(label)
  if (subset?.codePage !== to.name) return undefined
  const cause = `"${label}" means ${to.name} here, as on the web`
  const keep = `-t ${to.name} to keep them`
  const isAscii = subset.last === 0xff
  const strict = subset.usualLabel
  return {
    isShownBy: isAscii ? hasHighByte : hasWindowsByte,
    warning: isCheck
      ? `${cause}, so some characters that are not ${label} are not listed. Type -t ${strict}// to list them`
      : `${cause}, so the output has bytes that are not ${label}. Type -t ${strict}//TRANSLIT for look-alikes, -t ${strict}//IGNORE to drop them, or ${keep}`,
  }
}

/** Returns a function to call with each piece of output. It warns once at most. */
export function webMeaningWatcher(
  conversion: Conversion,
  warn: (message: string) => void,
  isCheck = false,
) {
  let difference = differenceOf(conversion, isCheck)
  return ({ buffer, byteOffset, length }: Uint8Array): void => {
    if (!difference) return
    const { isShownBy, warning } = difference
    if (isShownBy && !isShownBy(Buffer.from(buffer, byteOffset, length).toString('latin1'))) return
    difference = undefined
    warn(warning)
  }
}
