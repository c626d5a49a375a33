// Builds the inputs of one part, and keeps them in .build/ until a script here changes.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { encodeText } from 'web-encoding-polyfill/charsets'
import { manifest, root } from '../../lib/project.js'
import { baselineInputs } from './baseline.js'
import { binaryInputs } from './binary.js'
import { GROUPS, isEbcdic, lineEndOf, typedIn } from './charsets.js'
import { KINDS } from './kinds.js'
import { memoize } from './memoize.js'
import { PROSE_KINDS } from './prose.js'
import { createRandom } from './sampling.js'
import { vocabularyOf } from './vocabulary.js'

/** The least and the most lines of each size. */
const SIZES = { line: [1, 1], short: [3, 10], long: [30, 80] }
const MOST_TRIES = 20

/** Plain ASCII would test nothing, unless the charset spells it in its own way. */
const isTelling = (text, charset) => /[^\0-\x7f]/.test(text) || isEbcdic(charset)

function drawTexts({ write }, source, size, count) {
  const { random, charset } = source
  const texts = new Set()
  for (let tries = 0; texts.size < count && tries < MOST_TRIES * count; tries++) {
    const lines = write(source, random.int(...SIZES[size]))
    const text = typedIn(charset, lines.join('\n') + (size === 'line' ? '' : '\n'))
    if (text?.trim() && isTelling(text, charset)) {
      texts.add(text.replaceAll('\n', lineEndOf(charset)))
    }
  }
  return [...texts]
}

const englishIn = memoize((part) => vocabularyOf('en', 'us-ascii', part))

function inputsIn(group, charset, language, part, withProse) {
  const words = vocabularyOf(language, charset, part)
  const kinds = { ...(words ? KINDS : {}), ...(withProse ? PROSE_KINDS : {}) }
  return Object.entries(kinds).flatMap(([kind, recipe]) => {
    const random = createRandom([part, kind, charset, language].join())
    const english = { random, language: 'en', words: englishIn(part) }
    const source = { random, part, charset, language, words, english }
    if (recipe.suits?.(source) === false) return []
    // Unicode is easy and has many languages here, so it would swamp the figures.
    const count = charset.startsWith('utf') ? Math.ceil(recipe.draws / 6) : recipe.draws
    return Object.keys(SIZES).flatMap((size) =>
      drawTexts(recipe, source, size, count).map((text) => ({
        kind,
        group,
        charset,
        language,
        size,
        isDocument: size === 'long' && !!recipe.makesDocuments,
        bytes: encodeText(text, charset),
      })),
    )
  })
}

const textInputs = (part, withProse) =>
  Object.entries(GROUPS).flatMap(([group, charsets]) =>
    Object.entries(charsets).flatMap(([charset, languages]) =>
      languages.split(' ').flatMap((one) => inputsIn(group, charset, one, part, withProse)),
    ),
  )

function cached(name, sources, build) {
  const scripts = join(root, 'scripts/detect/evaluation')
  const hash = createHash('md5').update(sources + manifest.devDependencies['@faker-js/faker'])
  for (const file of [...readdirSync(scripts), '../spelling.js']) {
    hash.update(readFileSync(join(scripts, file)))
  }
  const version = hash.digest('hex')
  const folder = join(root, '.build/detection-inputs')
  const file = join(folder, name)
  const kept = existsSync(file) ? deserialize(readFileSync(file)) : undefined
  if (kept?.version === version) return kept.inputs
  const inputs = build()
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, serialize({ version, inputs }))
  return inputs
}

/** `packages` names the Debian packages that are unpacked. With none, there is no prose. */
export function loadInputs(part, packages) {
  const withProse = packages.length > 0
  const build = () => [...textInputs(part, withProse), ...binaryInputs(part)]
  if (!withProse) return cached(`${part}-quick`, '', build)
  return [...cached(part, packages, build), ...cached('baseline', packages, baselineInputs)]
}
