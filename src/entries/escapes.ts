export { escapeUnicode, unescapeUnicode } from '../bytes/escapes.js'
