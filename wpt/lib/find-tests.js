import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '../../scripts/lib/suite-copy.js'
import { WPT } from '../upstream.js'
import { kindOf } from './file-kinds.js'

function variantsOf(path) {
  const lines = readFileSync(path, 'utf8').matchAll(/^\/\/\s*META:\s*variant=(.*)$/gm)
  const variants = Array.from(lines, ([, variant]) => variant.trim())
  return variants.length > 0 ? variants : ['']
}

/** Every test in the copy, once for each variant, and every page of vectors. */
export const findTests = (copy) =>
  filesIn(copy, WPT.folders).flatMap((file) => {
    const kind = kindOf(copy, file)
    if (kind === 'vectors') return [{ id: file, file, isVectorPage: true }]
    if (kind !== 'test') return []
    return variantsOf(join(copy, file)).map((variant) => ({ id: file + variant, file, variant }))
  })
