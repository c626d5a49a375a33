import { packedLabels } from '../../tables/labels.js'

/** In the Standard's order: each encoding's name, then its other labels. */
export const listLabels = (): string[][] =>
  packedLabels.split(',').map((line) => line.replace(/#/g, /\d*(?= |$)/.exec(line)![0]).split(' '))
