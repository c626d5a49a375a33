import { packedLabels } from '../../../tables/labels.js'

export interface Encoding {
  /** In the Standard's letter case, such as "Shift_JIS". */
  readonly name: string
  /** The name in lower case. */
  readonly id: string
  /** Its place in the Standard's list. */
  readonly ordinal: number
}

/**
 * Lists the encodings in the Standard's order, each as its name and then its other labels. In the
 * packed form, "#" stands for the number that ends the name.
 */
export const listLabels = (): string[][] =>
  packedLabels.split(',').map((line) => line.replace(/#/g, /\d*(?= |$)/.exec(line)![0]).split(' '))

let encodingsByLabel: Map<string, Encoding> | undefined

function indexLabels(): Map<string, Encoding> {
  const encodings = new Map<string, Encoding>()
  listLabels().forEach((labels, ordinal) => {
    const encoding = { name: labels[0], id: labels[0].toLowerCase(), ordinal }
    for (const label of labels) encodings.set(label.toLowerCase(), encoding)
  })
  return encodings
}

// This matches only ASCII, because toLowerCase would turn the Kelvin sign (U+212A) into a "k".
const PADDED_LABEL = /^[\t\n\f\r ]*([!-~]+)[\t\n\f\r ]*$/

// https://encoding.spec.whatwg.org/#concept-encoding-get
export function getEncoding(label: string): Encoding | undefined {
  encodingsByLabel ??= indexLabels()
  return (
    encodingsByLabel.get(label) ??
    encodingsByLabel.get(PADDED_LABEL.exec(label)?.[1].toLowerCase() ?? '')
  )
}

// https://encoding.spec.whatwg.org/#get-an-output-encoding
export const outputEncoding = (encoding: Encoding): Encoding =>
  /^(replacement|utf-16)/.test(encoding.id) ? getEncoding('utf-8')! : encoding

/** The Standard lists its multi-byte encodings together, from GBK to EUC-KR. */
export const listMultiByteIds = (): string[] =>
  listLabels()
    .slice(getEncoding('gbk')!.ordinal, getEncoding('euc-kr')!.ordinal + 1)
    .map((labels) => labels[0].toLowerCase())
