// The single-byte charsets beyond the Standard, by family. To add one, add its row and run
// `npm run tables:code-pages`. A row is the name, the title, the aliases, and the GNU C Library's
// charmap that has the mapping.
export const CODE_PAGES = {
  dos: [
    ['ibm437', 'United States (DOS)', 'cp437 csPC8CodePage437', 'IBM437'],
    ['ibm737', 'Greek (DOS)', 'cp737', 'CP737'],
    ['ibm775', 'Baltic (DOS)', 'cp775 csPC775Baltic', 'CP775'],
    ['ibm850', 'Western European (DOS)', 'cp850 csPC850Multilingual', 'IBM850'],
    ['ibm852', 'Central European (DOS)', 'cp852 csPCp852', 'IBM852'],
    ['ibm855', 'Serbian and Macedonian (DOS)', 'cp855 csPCp855', 'IBM855'],
    ['ibm857', 'Turkish (DOS)', 'cp857', 'IBM857'],
    ['ibm858', 'Western European with euro (DOS)', 'cp858 PC-Multilingual-850+euro', 'IBM858'],
    ['ibm860', 'Portuguese (DOS)', 'cp860', 'IBM860'],
    ['ibm861', 'Icelandic (DOS)', 'cp861 cp-is', 'IBM861'],
    ['ibm862', 'Hebrew (DOS)', 'cp862 csPC862LatinHebrew', 'IBM862'],
    ['ibm863', 'Canadian French (DOS)', 'cp863', 'IBM863'],
    ['ibm864', 'Arabic (DOS)', 'cp864', 'IBM864'],
    ['ibm865', 'Nordic (DOS)', 'cp865', 'IBM865'],
    ['ibm869', 'Modern Greek (DOS)', 'cp869 cp-gr', 'IBM869'],
  ],
}
