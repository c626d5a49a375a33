/**
 * The first or last line of PEM, or of an SSH2 key. Hyphens, letters and spaces are all allowed in
 * loose text, so such a line would be decoded as if it were data.
 */
export const ARMOUR = /-?---- ?(?:BEGIN|END\s)/
