// CakePHP's spellings of names.

/** Turns `BackOffice` into `back_office`. */
export function underscore(name: string): string {
  return delimit(name.replaceAll('-', '_'), '_')
}

/** Turns `BackOffice` into `back-office`. */
export function dasherize(name: string): string {
  return delimit(name.replaceAll('_', '-'), '-')
}

/** Turns `back_office` into `BackOffice`. */
export function camelize(name: string, separator: RegExp = /_/): string {
  return name.split(separator).map(capitalize).join('')
}

/** Turns `api/back_office` into `Api/BackOffice`. */
export function camelizePath(name: string, separator?: RegExp): string {
  return name.replace(/[^/]+/g, (part) => camelize(part, separator))
}

/** Turns `mark-paid` into `markPaid`. */
export function variable(name: string): string {
  return camelize(name, /[-_]/).replace(/^./, (first) => first.toLowerCase())
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

function delimit(name: string, delimiter: string): string {
  return name.replace(/(?<=\w)[A-Z]/g, `${delimiter}$&`).toLowerCase()
}
