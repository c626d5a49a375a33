export { fromBech32, fromBech32m, getPrefix, toBech32, toBech32m } from '../bytes/bech32.js'
