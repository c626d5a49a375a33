module.exports = require('web-encoding-polyfill/iconv-lite')
