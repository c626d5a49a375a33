export { fromBase62x, toBase62x } from '../bytes/base62x.js'
