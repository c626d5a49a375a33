export interface CodeUnits {
  charCodeAt(index: number): number
}

/** `text`, in the form that is fastest to read `count` code units from. */
export const codeUnitsOf = (text: string, _count: number): CodeUnits => text
