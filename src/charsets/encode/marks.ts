// Which code units are combining marks. Hermes has no Unicode classes in regular expressions.

export const isBetween = (unit: number, first: number, last: number): boolean =>
  unit >= first && unit <= last

/** Whether a letter is still the same letter without this mark. */
export const isAccent = (unit: number): boolean =>
  // U+0338 is the stroke that turns "=" into "≠".
  (isBetween(unit, 0x300, 0x36f) && unit !== 0x338) ||
  isBetween(unit, 0x591, 0x5bd) || // Hebrew points
  isBetween(unit, 0x5c1, 0x5c2) ||
  isBetween(unit, 0x64b, 0x65f) || // Arabic vowels
  isBetween(unit, 0x1dc0, 0x1dff) ||
  isBetween(unit, 0xfe00, 0xfe0f) // variation selectors

/** Whether this code unit belongs with the character before it. */
export const isMark = (unit: number): boolean =>
  unit >= 0x300 &&
  (isAccent(unit) ||
    unit === 0x338 ||
    isBetween(unit, 0x1160, 0x11ff) || // Hangul vowels and final consonants
    isBetween(unit, 0x3099, 0x309a)) // kana's voicing marks

export const takesMarks = (unit: number): boolean =>
  unit >= 0x20 && !isBetween(unit, 0xd800, 0xdfff)
