import { listLabels } from '../../encodings/indexes/labels.js'
import { once } from '../../support/once.js'

/** Labels that the web gives to a superset, and that name a charset of their own here. */
const TAKEN_BACK =
  'utf-16 ascii us-ascii ansi_x3.4-1968 iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 ' +
  'latin1 l1 csisolatin1 iso-ir-100 cp819 ibm819 big5-hkscs'

const labelsByName = /* @__PURE__ */ once(() => {
  const takenBack = TAKEN_BACK.split(' ')
  const byName = new Map<string, string[]>()
  for (const labels of listLabels()) {
    const others = labels.slice(1).filter((label) => !takenBack.includes(label))
    byName.set(labels[0].toLowerCase(), others)
  }
  return byName
})

/** `aliases`, followed by the Standard's other labels for the encoding `name`. */
export const withWebLabels = (name: string, aliases: string): string =>
  [aliases].concat(labelsByName().get(name)!).join(' ').trim()
