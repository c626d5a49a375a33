import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { WPT } from '../upstream.js'

const VECTOR_PAGE = /\/legacy-mb-.*_(chars[^/]*|errors)\.html$/
const TEST_FILE = /\.((any|window|\w*worker)\.js|x?html?)$/

function variantsOf(path) {
  const lines = readFileSync(path, 'utf8').matchAll(/^\/\/\s*META:\s*variant=(.*)$/gm)
  const variants = Array.from(lines, ([, variant]) => variant.trim())
  return variants.length > 0 ? variants : ['']
}

/** Every test in the copy, once for each variant, and every page of vectors. */
export const findTests = (copy) =>
  WPT.folders
    .flatMap((folder) =>
      readdirSync(join(copy, folder), { recursive: true })
        .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
        .toSorted(),
    )
    .flatMap((file) => {
      if (VECTOR_PAGE.test(file)) return [{ id: file, file, isVectorPage: true }]
      if (!TEST_FILE.test(file) || file.includes('/resources/')) return []
      return variantsOf(join(copy, file)).map((variant) => ({ id: file + variant, file, variant }))
    })
