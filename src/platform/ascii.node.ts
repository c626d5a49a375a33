export { latin1ToString as readAscii } from './strings.js'
