export { crc32 } from '../bytes/crc.js'
