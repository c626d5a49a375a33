// //TRANSLIT also spells out common signs that have no look-alike, as users of iconv expect.

const SPELLINGS: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '¢': 'c',
  '©': '(C)',
  '®': '(R)',
  '±': '+/-',
  '÷': '/',
  µ: 'u',
  // The spaces keep "1½" from reading as eleven halves.
  '¼': ' 1/4 ',
  '½': ' 1/2 ',
  '¾': ' 3/4 ',
  '←': '<-',
  '→': '->',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
}

/** Returns a function that spells out each sign that `charset` would otherwise write as "?". */
export async function signSpeller(charset: string): Promise<(text: string) => string> {
  const { decodeText, encodeText } = await import('web-encoding-polyfill/charsets')
  const lacking = Object.keys(SPELLINGS).filter(
    (sign) => decodeText(encodeText(sign, charset, { unmappable: 'closest' }), { charset }) === '?',
  )
  const pattern = new RegExp(`[${lacking.join('')}]`, 'g')
  return (text) => text.replace(pattern, (sign) => SPELLINGS[sign])
}
