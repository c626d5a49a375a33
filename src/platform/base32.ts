export { radixKernels as fastBase32 } from './kernels/radix.js'
