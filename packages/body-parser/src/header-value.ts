export interface HeaderValue {
  /** What comes before the parameters, in lower case. */
  readonly type: string
  /** By lower-case name. */
  readonly parameters: ReadonlyMap<string, string>
}

const NO_PARAMETERS: HeaderValue['parameters'] = new Map()

// Browsers send a backslash as it is, and other clients use it to escape, so it escapes only where it has to.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:\\["\\]|[^"\\]|\\(?!["\\]))*\\?)"(?=\s*(?:;|$))|([^;]*))/g

/** Reads a Content-Type or Content-Disposition. */
export function parseHeaderValue(line: string): HeaderValue {
  if (!line.includes(';')) return { type: line.trim().toLowerCase(), parameters: NO_PARAMETERS }
  const parameters = new Map<string, string>()
  for (const [, name = '', quoted, bare = ''] of line.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim())
  }
  return { type: (line.split(';', 1)[0] as string).trim().toLowerCase(), parameters }
}
