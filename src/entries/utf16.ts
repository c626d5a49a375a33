export {
  type Utf16Format,
  utf16fromString,
  utf16fromStringLoose,
  utf16toString,
  utf16toStringLoose,
} from '../bytes/utf16.js'
