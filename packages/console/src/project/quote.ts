/** Quotes a path for a command that the user is told to type, if it needs that. */
export function quoteForShell(path: string): string {
  if (/^[\w@./-]+$/.test(path)) return path
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`
}
