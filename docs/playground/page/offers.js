// The fallback and the repair, each offered only when the text needs it.
import { CHARSETS, isSingleByte, readerOf } from '../shared/encodings.js'
import { byId } from './dom.js'
import { createPicker } from './picker.js'
import { isolatedLine } from './visible-text.js'

const FALLBACKS = CHARSETS.filter(({ name }) => isSingleByte(name) && readerOf(name) === name)

/** `change` is called with the part of the reading that the user changed. */
export function setUpOffers(change) {
  const [useFallback, useRepair] = ['use-fallback', 'use-repair'].map(byId)
  const picker = createPicker(byId('fallback'), (fallback) => change({ fallback }), FALLBACKS)
  useFallback.addEventListener('change', () =>
    change({ fallback: useFallback.checked ? picker.value : undefined }),
  )
  useRepair.addEventListener('change', () => change({ repair: useRepair.checked }))

  return function showOffers(reading, { fallback, repairExample }) {
    byId('fallback-offer').hidden = !fallback
    useFallback.checked = Boolean(reading.fallback)
    if (fallback) picker.value = fallback
    byId('repair-offer').hidden = !repairExample
    useRepair.checked = Boolean(reading.repair)
    if (!repairExample) return
    const { garbled, repaired } = repairExample
    byId('repair-example').replaceChildren(isolatedLine(garbled), ' → ', isolatedLine(repaired))
  }
}
