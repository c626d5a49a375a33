export { latin1ToString as asciiToString } from './strings.js'
