// For browsers only: everywhere else, package.json resolves this path to `encoding`.
export { getBOMEncoding } from '../api/bom.js'
export * from '../api/browser.js'
