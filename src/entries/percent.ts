export { fromPercent, toPercent } from '../bytes/percent.js'
