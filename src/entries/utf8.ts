export {
  utf8fromString,
  utf8fromStringLoose,
  utf8toString,
  utf8toStringLoose,
} from '../bytes/utf8.js'
