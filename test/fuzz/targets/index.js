import { argumentsTarget } from './arguments.js'
import { byteFormatTargets } from './byte-formats.js'
import { codecTargets } from './codecs.js'
import { declarationTargets } from './declarations.js'
import { detectorTarget } from './detector.js'
import { iconvLiteTargets } from './iconv-lite.js'
import { repairTarget } from './repair.js'

export const createTargets = (builds) =>
  [
    codecTargets,
    iconvLiteTargets,
    detectorTarget,
    declarationTargets,
    repairTarget,
    byteFormatTargets,
    argumentsTarget,
  ].flatMap((create) => create(builds))
