// A realm with the built-ins of ES2017 and nothing else: no later one, and nothing of a host's.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction, createContext, runInContext } from 'node:vm'

const TYPED_ARRAYS = `Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float32Array Float64Array`
const ERRORS = 'Error EvalError RangeError ReferenceError SyntaxError TypeError URIError'
const LIST_METHODS = `copyWithin entries every fill filter find findIndex forEach includes indexOf
  join keys lastIndexOf map reduce reduceRight reverse slice some sort values @@iterator`
const VIEW_ATTRIBUTES = 'buffer byteLength byteOffset'
const NUMBER_TYPES = 'Int8 Uint8 Int16 Uint16 Int32 Uint32 Float32 Float64'

const words = (text) => text.trim().split(/\s+/)
const each = (owners, members) => Object.fromEntries(owners.map((owner) => [owner, members]))

/** What any object may keep. */
const COMMON = `constructor prototype name length toString toLocaleString valueOf
  @@toStringTag @@species @@toPrimitive`

/**
 * What each object keeps, so that a built-in which is added in future goes too. SharedArrayBuffer
 * and Atomics are ES2017, but hosts may hide them. `gc`, which the test runner has Node put in every
 * realm, cannot be deleted.
 */
const KEPT = {
  this: `Infinity NaN undefined eval isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent
    encodeURI encodeURIComponent Array ArrayBuffer Boolean DataView Date Function JSON Map Math Number
    Object Promise Proxy Reflect RegExp Set String Symbol WeakMap WeakSet ${TYPED_ARRAYS} ${ERRORS}
    gc`,
  Array: 'from isArray of',
  'Array.prototype': `${LIST_METHODS} concat pop push shift splice unshift @@unscopables`,
  ArrayBuffer: 'isView',
  'ArrayBuffer.prototype': 'byteLength slice',
  'DataView.prototype': `${VIEW_ATTRIBUTES} ${NUMBER_TYPES.replace(/\w+/g, 'get$& set$&')}`,
  ...each(words(ERRORS), ''),
  JSON: 'parse stringify',
  Map: '',
  'Map.prototype': 'clear delete entries forEach get has keys set size values @@iterator',
  Math: `E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos acosh asin asinh atan atan2 atanh cbrt
    ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2 max min pow random
    round sign sin sinh sqrt tan tanh trunc`,
  Object: `assign create defineProperties defineProperty entries freeze getOwnPropertyDescriptor
    getOwnPropertyDescriptors getOwnPropertyNames getOwnPropertySymbols getPrototypeOf is
    isExtensible isFrozen isSealed keys preventExtensions seal setPrototypeOf values`,
  Promise: 'all race reject resolve',
  'Promise.prototype': 'catch then',
  RegExp: '',
  'RegExp.prototype': `exec flags global ignoreCase multiline source sticky test unicode
    @@match @@replace @@search @@split`,
  'Set.prototype': 'add clear delete entries forEach has keys size values @@iterator',
  'String.prototype': `charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf
    localeCompare match normalize padEnd padStart repeat replace search slice split startsWith
    substring toLocaleLowerCase toLocaleUpperCase toLowerCase toUpperCase trim @@iterator`,
  'Symbol.prototype': '',
  'WeakMap.prototype': 'delete get has set',
  ...each(['Uint8Array', 'Uint8Array.prototype'], 'BYTES_PER_ELEMENT'),
  'Object.getPrototypeOf(Uint8Array.prototype)': `${LIST_METHODS} ${VIEW_ATTRIBUTES} set subarray`,
  'Object.getPrototypeOf(Object.getPrototypeOf([].keys()))': '@@iterator',
}

const SYMBOL_MEMBERS = `for keyFor hasInstance isConcatSpreadable iterator match replace search
  species split toPrimitive toStringTag unscopables`

/** This runs in the realm. The well-known symbols cannot be deleted, so Symbol is replaced. */
function replaceSymbol(global, members) {
  const original = Symbol
  global.Symbol = (description) => original(description)
  for (const name of ['prototype', ...members]) global.Symbol[name] = original[name]
}

const keyOf = (word) => (word.startsWith('@@') ? Symbol[word.slice(2)] : word)

function strip(evaluate, extraGlobals) {
  evaluate(`(${replaceSymbol})(this, ${JSON.stringify(words(SYMBOL_MEMBERS))})`)
  for (const [path, members] of Object.entries(KEPT)) {
    const owner = evaluate(path)
    const kept = [...words(`${COMMON} ${members}`).map(keyOf), ...extraGlobals]
    for (const key of Reflect.ownKeys(owner)) if (!kept.includes(key)) delete owner[key]
  }
}

const staysOutside = (id) => id.startsWith('@noble/hashes') || id === 'stream' || id === 'buffer'

/** A fresh realm as this Node makes it. `load` runs a CommonJS file there, exactly as it is. */
export function currentRealm() {
  const context = createContext()
  const modules = new Map()

  function load(filename) {
    if (!modules.has(filename)) {
      const module = { exports: {} }
      modules.set(filename, module)
      const outside = createRequire(filename)
      // The optional peer and Node's own modules have floors of their own.
      const require = (id) => (staysOutside(id) ? outside(id) : load(outside.resolve(id)))
      compileFunction(readFileSync(filename, 'utf8'), ['module', 'exports', 'require'], {
        filename,
        parsingContext: context,
      }).call(module.exports, module, module.exports, require)
    }
    return modules.get(filename).exports
  }

  return { load, evaluate: (source) => runInContext(source, context) }
}

export function es2017Realm(extraGlobals = []) {
  const realm = currentRealm()
  strip(realm.evaluate, extraGlobals)
  return realm
}
