const CONVERTED: Readonly<Record<string, unknown>> = { true: true, false: false, null: null }

/** Splits a URL into settings. Its errors never quote it, since it may hold a password. */
export function parseDsn(dsn: unknown): Record<string, unknown> {
  const mend =
    'write scheme://user:password@host:port/path, for one host, with any / ? # % in the password percent-encoded'
  if (typeof dsn !== 'string' || !/^[a-z][\w+.-]*:/i.test(dsn) || !URL.canParse(dsn)) {
    throw new TypeError(`its url is malformed: ${mend}`)
  }
  const url = new URL(dsn)
  // In "redis://user:12/34@host", a parser takes the user for the host and the start of the password for its port.
  if (/^[^/]*\/\/[^/?#@[]*:[^/?#@]*(?:[/#][^?]*|\?[^=]*)@/.test(dsn))
    throw new TypeError(`its url is ambiguous: ${mend}`)

  try {
    const parts = {
      scheme: url.protocol.slice(0, -1),
      username: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      host: decodeURIComponent(url.hostname).replace(/^\[(.*)\]$/, '$1'),
      // URL forgets a port that is its scheme's default.
      port: Number(/^[^/]*\/\/[^/?#]*:(\d+)(?:[/?#]|$)/.exec(dsn)?.[1]) || '',
      path: decodeURIComponent(url.pathname),
      fragment: decodeURIComponent(url.hash.slice(1)),
    }
    const query = [...url.searchParams].map(([key, value]) => [
      key,
      Object.hasOwn(CONVERTED, value) ? CONVERTED[value] : value,
    ])
    const present = Object.entries(parts).filter(([, value]) => value !== '')
    return Object.fromEntries(
      [['className', parts.scheme], ...present, ...query].filter(([key]) => key !== '__proto__'),
    )
  } catch {
    throw new TypeError(`its url has a malformed escape: ${mend}`)
  }
}
