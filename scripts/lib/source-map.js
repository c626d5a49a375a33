/** The files that a source map names. Newer Metros write it in sections, a map for each module. */
export const sourcesOf = ({ sources, sections }) =>
  sources ?? sections.flatMap(({ map }) => sourcesOf(map))
