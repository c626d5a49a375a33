export { typedCopyBytes, typedView } from '../bytes/array.js'
