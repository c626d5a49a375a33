export {
  fromWifString,
  fromWifStringSync,
  toWifString,
  toWifStringSync,
  type Wif,
} from '../bytes/wif.js'
