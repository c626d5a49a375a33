// Programs assign to the properties of what `require('iconv-lite')` gives. So in CommonJS, this
// entry's module is its default export itself.

export const OBJECT_ENTRY = 'iconv-lite'

// Jest with jsdom loads the web build. Before Node 20.16, only the module's own `require` reaches
// Node's streams from there. Bundlers do not see it when it is read in this way.
const FOOTER = `
module.exports = Object.defineProperty(exports.default, 'default', { value: exports.default });
if (!module.exports.supportsStreams) {
  try {
    module.exports.enableStreamingAPI(Reflect.get(module, 'require').call(module, 'stream'));
  } catch (error) {}
}`

/** Rollup's `footer`. The assignments to `exports` stay, since Node finds the names by them. */
export const commonJsFooter = ({ isEntry, name }) =>
  isEntry && name === OBJECT_ENTRY ? FOOTER : ''

export const COMMON_JS_TYPES = `import iconv from '../iconv-lite/index.js';\nexport = iconv;\n`
