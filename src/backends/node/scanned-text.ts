export { unitsToString as scannedText } from './strings.js'
