// Each comment would be installed six times over. Editors show those in the declarations, which stay.
import { transformSync } from '@babel/core'

/** What bundlers read, and the notices of the tables' sources. */
const KEPT = /[@#]__[A-Z_]+__|\bLICENSE\b/

// Every build asks for the same modules.
const stripped = new Map()

// Babel, because esbuild keeps the comments in classes and literals, and renames inner functions.
const strip = (code) =>
  transformSync(code, {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    shouldPrintComment: (comment) => KEPT.test(comment),
  }).code

export const stripComments = {
  name: 'strip-comments',
  transform(code) {
    if (!stripped.has(code)) stripped.set(code, strip(code))
    return stripped.get(code)
  },
}
