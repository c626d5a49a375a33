export { loadEncoding } from '../api/load-encoding.js'
