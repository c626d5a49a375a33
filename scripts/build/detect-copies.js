// Where chunks are merged, the labels share a chunk with the single-byte tables, which `detect` must
// not load. Moving them out would cost every text entry a file. So there, detection gets its own copy
// of the few small modules that it takes from the text layers.
import { readFileSync } from 'node:fs'
import { sep } from 'node:path'

const COPY = '?detect'

const slashed = (id) => id.replaceAll(sep, '/')

const isOfDetection = (id) => id.endsWith(COPY) || slashed(id).includes('/tsc/src/detect/')

const isOfTextLayers = (id) =>
  /\/tsc\/(src\/api\/|src\/encodings\/|tables\/labels)/.test(slashed(id))

export const detectCopies = {
  name: 'detect-copies',
  async resolveId(source, importer) {
    if (!importer || !isOfDetection(importer)) return null
    const resolved = await this.resolve(source, importer.replace(COPY, ''))
    return resolved && isOfTextLayers(resolved.id) ? resolved.id + COPY : resolved
  },
  load: (id) => (id.endsWith(COPY) ? readFileSync(id.replace(COPY, ''), 'utf8') : null),
}
