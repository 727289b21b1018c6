import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { canonicalPath, decodePathValue } from '@dobos/http'
import { isHidden } from './file-system.ts'

/** A folder served under a URL prefix. */
export interface Mount {
  /** Canonical, and without a trailing slash: `''` for the root. */
  readonly prefix: string
  readonly folder: string
}

// Separators, and on Windows what opens a second name for one file: data streams, short names, trailing dots.
const UNSAFE_NAME = process.platform === 'win32' ? /[/\\\0:]|~\d|[. ]$/ : /[/\\\0]/

export function createMount(prefix: string, location: string | URL): Mount {
  if (!prefix.startsWith('/')) throw new TypeError(`Invalid asset prefix "${prefix}": start it with "/".`)
  if (location === '') throw new TypeError(`Cannot serve assets under "${prefix}": the folder's name is empty.`)
  const folder = resolve(location instanceof URL ? fileURLToPath(location) : location)
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`Cannot serve assets from ${folder}: there is no such folder.`)
  }
  return { prefix: canonicalPath(prefix).replace(/\/+$/, ''), folder }
}

/** `Acme/HelpDesk` is served under `/acme/help_desk` and `/acme/help-desk`. */
export function pluginMounts({ name, webroot }: { name: string; webroot: string | URL | undefined }): Mount[] {
  if (webroot === undefined) return []
  const prefixes = ['_', '-'].map((mark) => `/${name.replace(/[-_]|(?<=[^\W_])(?=[A-Z])/g, mark).toLowerCase()}`)
  try {
    return [...new Set(prefixes)].map((prefix) => createMount(prefix, webroot))
  } catch (cause) {
    throw new Error(`The webroot of the plugin "${name}" is wrong. ${(cause as Error).message}`, { cause })
  }
}

/**
 * The names that lead from the mount's folder to what a path asks for. A last name of `''` stands for a trailing slash.
 * Gives undefined for a path that is elsewhere or hidden, or is not the one spelling of its file.
 */
export function namesUnder({ prefix }: Mount, path: string): string[] | undefined {
  if (path === prefix) return []
  if (!path.startsWith(prefix) || path[prefix.length] !== '/') return undefined
  const names = path
    .slice(prefix.length + 1)
    .split('/')
    .map(decodePathValue)
  const isRefused = (name: string, depth: number): boolean =>
    name === '' ? depth < names.length - 1 : isHidden(name, depth) || UNSAFE_NAME.test(name)
  return names.some(isRefused) ? undefined : names
}
