export { convert, getFormat, guessFormats } from '../bytes/formats.js'
