// The large tables are the same for every target, so each module format has them once. They are in
// the web's folder, which a page can then load from without the others.
import { dirname, join, posix, relative, sep } from 'node:path'

export const SHARED_TABLES = [
  ...['big5', 'euc-kr', 'gb18030', 'jis0208', 'jis0212', 'detection/model'],
  ...['dos', 'ebcdic', 'mac', 'regional'].map((family) => `code-pages/${family}`),
]

/** Stands for the tables' folder until it is known which file imports from it. */
const FOLDER = '#shared-tables'

/** Leaves those tables out of a build, and imports them. `tables` is the folder that tsc wrote. */
export const importSharedTables = (tables, target) => ({
  name: 'import-shared-tables',
  resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return null
    const file = relative(tables, join(dirname(importer), source)).replaceAll(sep, '/')
    const isShared = SHARED_TABLES.some((table) => file === `${table}.js`)
    return isShared ? { id: `${FOLDER}/${file}`, external: true, moduleSideEffects: false } : null
  },
  renderChunk: (code, { fileName }) =>
    code.replaceAll(FOLDER, posix.relative(posix.dirname(`/${target}/${fileName}`), '/web/tables')),
})
