// Asks each source of evidence in turn, as the bytes arrive.
import { newView, rangeOf } from '../support/views.js'
import { isUnfinishedBOM, sniffBOM } from './bom.js'
import { createContentDetector } from './content/detector.js'
import { turnsOutMixed } from './content/model-guess.js'
import { findDeclaration, PRESCAN_BYTES } from './declaration.js'
import { type EncodingFacts, WIDE_FORMS } from './encoding-facts.js'
import type { FindEncoding } from './html-prescan.js'
import { REFUSED, type ResolveLabel } from './labels.js'
import { markupOf } from './mime-type.js'
import type { Hints } from './options.js'
import type { Detection } from './result.js'

export interface Detector {
  /** Takes the next bytes, and keeps a bounded copy of what it needs. */
  push(bytes: Uint8Array): void
  /** Whether no more input could change the result. */
  isComplete(): boolean
  /** How many leading bytes are plain ASCII, whichever encoding wins. */
  asciiLength(): number
  /** The answer if the data ended here. Given all of it, the part past the sample can cast doubt. */
  result(whole?: Uint8Array): Detection
  /** The names of the encodings that the content could be in, the likeliest first. */
  ranking(): string[]
  /** The parts of the content in which those encodings differ. */
  evidence(): Uint8Array
}

/** An XML declaration in UTF-16LE starts with a byte that looks like ASCII. */
const mayOpenUtf16Xml = (head: Uint8Array): boolean => head[0] === 0x3c && !head[1]

export function createDetector(
  { type, among, favoured }: Hints,
  resolveLabel: ResolveLabel,
): Detector {
  // A refused label is passed over like an unknown one. But it says that the text is in an encoding
  // that the guess cannot give.
  let namesRefused = false
  const resolve: FindEncoding = (label) => {
    const encoding = resolveLabel(label)
    if (encoding !== REFUSED) return encoding
    namesRefused = true
    return undefined
  }

  /** The guess knows code pages that `TextDecoder` does not take. */
  const canGive = (name: string): boolean => resolveLabel(name) !== REFUSED

  const ofType = type?.charset === undefined ? undefined : resolve(type.charset)
  const markup = markupOf(type)
  const content = createContentDetector(among, favoured)
  const headRoom = new Uint8Array(PRESCAN_BYTES)
  let head = headRoom.subarray(0, 0)
  let stated: { encoding: EncodingFacts; source: Detection['source'] } | undefined
  let isHeadSettled = false

  function readHead(): void {
    const ofBOM = sniffBOM(head)
    const declaration =
      !ofBOM && !ofType && markup ? findDeclaration(head, markup, resolve) : undefined
    const encoding = ofBOM ?? ofType ?? declaration?.encoding
    const source = ofBOM ? 'bom' : ofType ? 'content-type' : 'declaration'
    stated = encoding ? { encoding, source } : undefined
    isHeadSettled =
      !isUnfinishedBOM(head) &&
      (!!(ofBOM ?? ofType) || !markup || !!declaration?.isFinal || head.length >= PRESCAN_BYTES)
  }
  readHead()

  return {
    push(bytes) {
      if (bytes.length === 0) return
      if (!isHeadSettled) {
        const count = Math.min(bytes.length, PRESCAN_BYTES - head.length)
        headRoom.set(rangeOf(bytes, 0, count), head.length)
        head = headRoom.subarray(0, head.length + count)
        readHead()
      }
      if (!isHeadSettled || !stated) content.push(bytes)
    },
    isComplete: () => isHeadSettled && (!!stated || content.isComplete()),
    asciiLength() {
      const isWide = !!stated && stated.encoding.unitSize > 1
      return isWide || (markup && mayOpenUtf16Xml(head)) ? 0 : content.asciiLength()
    },
    result(whole) {
      if (stated) return { encoding: stated.encoding.name, source: stated.source, confident: true }
      const { encoding, confident } = content.guess()
      if (encoding && !canGive(encoding)) {
        const next = content.ranking().find(canGive) ?? null
        return { encoding: next, source: 'content', confident: false }
      }
      const isMixed =
        confident &&
        whole &&
        content.isComplete() &&
        !WIDE_FORMS.some(({ name }) => name === encoding) &&
        !!encoding &&
        turnsOutMixed(content.evidence(), newView(whole), encoding === 'utf-8', { among, favoured })
      return { encoding, source: 'content', confident: confident && !namesRefused && !isMixed }
    },
    ranking: content.ranking,
    evidence: content.evidence,
  }
}
