export { fromAscii85, fromZ85, toAscii85, toZ85 } from '../bytes/base85.js'
