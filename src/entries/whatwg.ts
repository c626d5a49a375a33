export { percentEncodeAfterEncoding } from '../api/url-encode.js'
