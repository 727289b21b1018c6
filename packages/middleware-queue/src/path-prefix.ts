/**
 * Tests whether a canonical path is `prefix` or below it. Such a layer is often a guard, so the test also covers the
 * spellings that a router may take for the same thing: doubled or escaped slashes, and an extension (`/admin.json`).
 */
export function coversPath(prefix: string): (path: string) => boolean {
  const separator = '(?:/|%2F)'
  const segments = prefix.split(/\/|%2F/).filter(Boolean)
  if (segments.length === 0) return () => true
  const literal = segments.map((segment) => `${separator}+${segment.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}`).join('')
  const pattern = new RegExp(`^${literal}(?:$|${separator}|\\.[^/]+$)`)
  return (path) => pattern.test(path)
}
