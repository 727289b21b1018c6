import type { BigIntStats } from 'node:fs'
import { realpath, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'

export interface Found {
  /** With symbolic links resolved. */
  readonly path: string
  readonly stats: BigIntStats
}

const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']

/** For `catch`: a file that is not there is no error, whereas one that cannot be read is. */
export function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (!NOT_THERE.includes(error.code ?? '')) throw error
}

function isHidden(name: string, depth: number): boolean {
  return name.startsWith('.') && !(depth === 0 && name === '.well-known')
}

/** Finds a file or folder, unless it really lies outside `root` or is hidden there. */
export async function findInside(root: string, names: readonly string[]): Promise<Found | undefined> {
  try {
    // The root is resolved each time, since a deployment may point it at a new release.
    const [realRoot, path] = await Promise.all([realpath(root), realpath(join(root, ...names))])
    const prefix = realRoot.endsWith(sep) ? realRoot : realRoot + sep
    if (path !== realRoot && !path.startsWith(prefix)) return undefined

    const realNames = path.slice(prefix.length).split(sep)
    // Where the file system ignores case, /PRIVATE would get past a guard on /private.
    const isRespelled = (name: string, depth: number): boolean =>
      name !== realNames[depth] && name.toLowerCase() === realNames[depth]?.toLowerCase()
    if (realNames.some(isHidden) || names.some(isRespelled)) return undefined
    return { path, stats: await stat(path, { bigint: true }) }
  } catch (error) {
    return ignoreMissing(error as NodeJS.ErrnoException)
  }
}
