/**
 * Characters that would vanish or rearrange the text around them: controls, bidirectional overrides
 * and the like. Tabs, line ends and the joiners that scripts and emoji need are not among them.
 */
export const INVISIBLE = /(?![\t\n\u200c\u200d]|\r\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu
