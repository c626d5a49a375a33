// How text had to be spelled to fit the legacy encodings.

const TONES = /[\u0300\u0301\u0303\u0309\u0323]/g

/** windows-1258 writes most tones as a mark after the vowel. */
export const withSeparateTones = (text, keep = /[àáèéíóùú]/i) =>
  text.replace(/[^\0-\x7f]/g, (letter) => {
    const parts = letter.normalize('NFD')
    if (keep.test(letter)) return letter
    return parts.replace(TONES, '').normalize('NFC') + (parts.match(TONES) ?? []).join('')
  })

const OLDER_FORMS = { ș: 'ş', ț: 'ţ', Ș: 'Ş', Ț: 'Ţ', ی: 'ي' }

export const withCommasBelow = (text) =>
  text.replace(/[şţŞŢ]/g, (letter) =>
    letter.normalize('NFD').replace('\u0327', '\u0326').normalize(),
  )

/** Romanian had cedillas for its commas, and Persian the Arabic yeh. */
export const withOlderForms = (text) => text.replace(/[șțȘȚی]/g, (letter) => OLDER_FORMS[letter])
