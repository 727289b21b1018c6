import { createHash } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Records what was written, so that a later run can tell its own files from those that a person has changed. */
const RECORD = '.dobos-migrate.json'
const VERSION = 1

/** What happened to each file, by its path in the project. */
export interface Saved {
  written: string[]
  /** The files that a person has made, changed or deleted, and that differ from what would be written now. */
  kept: string[]
  /** The unchanged files of an earlier run that are no longer part of the project. */
  removed: string[]
}

/**
 * Saves a project. Unless `force` is set, it leaves alone each file that is not as an earlier run left it.
 * `finish` may change package.json, and what it makes of that file counts as written here.
 *
 * @throws if the folder holds other work under the same names, or cannot be written to.
 */
export async function saveProject(
  folder: string,
  files: Record<string, string>,
  force: boolean,
  finish?: (folder: string) => Promise<void>,
): Promise<Saved> {
  const earlier = readRecord(folder, force)
  const hashes = { ...earlier }
  const saved: Saved = { written: [], kept: [], removed: [] }
  const onDisk = new Map([...Object.keys(files), ...Object.keys(hashes)].map((path) => [path, hashAt(folder, path)]))

  for (const [path, text] of Object.entries(files)) {
    const [current, next] = [onDisk.get(path), hashOf(text)]
    if (current === next) hashes[path] = next
    else if (force || current === earlier?.[path]) saved.written.push(path)
    else saved.kept.push(path)
  }
  // Half a project beside someone else's files would work neither as theirs nor as this one.
  if (!earlier && saved.kept.length > 0) {
    throw new Error(
      `Cannot write the project: ${folder} already holds ${saved.kept.join(', ')}, which this command did not write. ` +
        'Give another --out, or --force to overwrite.',
    )
  }
  // A file that was kept may still import one that is no longer written.
  const stale = saved.kept.length > 0 ? [] : Object.keys(hashes).filter((path) => !Object.hasOwn(files, path))
  saved.removed = stale.filter((path) => onDisk.get(path) === hashes[path])

  attempt(folder, () => {
    for (const path of saved.written) {
      write(join(folder, path), files[path] as string)
      hashes[path] = hashOf(files[path] as string)
    }
    for (const path of saved.removed) rmSync(join(folder, path))
    for (const path of stale) delete hashes[path]
    writeRecord(folder, hashes)
  })
  if (finish && !saved.kept.includes('package.json')) {
    await finish(folder)
    writeRecord(folder, { ...hashes, 'package.json': hashAt(folder, 'package.json') as string })
  }
  return saved
}

function writeRecord(folder: string, files: Record<string, string>): void {
  write(join(folder, RECORD), `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`)
}

function readRecord(folder: string, force: boolean): Record<string, string> | undefined {
  const path = join(folder, RECORD)
  if (!existsSync(path)) return undefined
  try {
    const { version, files } = JSON.parse(new TextDecoder().decode(readFileSync(path)))
    if (version !== VERSION) throw new Error(`it has version ${version}, and this command knows ${VERSION}`)
    const isInside = (file: string): boolean => !/^[\\/]|^\w:|(^|[\\/])\.\.([\\/]|$)/.test(file)
    return Object.fromEntries(Object.entries<string>(files).filter(([file]) => isInside(file)))
  } catch (error) {
    if (force) return undefined
    const advice = 'Restore it, give another --out, or --force to overwrite the project'
    throw new Error(`Cannot read ${path}: ${(error as Error).message}. ${advice}.`, { cause: error })
  }
}

function hashAt(folder: string, path: string): string | undefined {
  return attempt(folder, () => {
    const stats = lstatSync(join(folder, path), { throwIfNoEntry: false })
    return stats && (stats.isFile() ? hashOf(readFileSync(join(folder, path), 'utf8')) : 'not a file')
  })
}

/** Git on Windows changes line ends, which is nobody's work. */
function hashOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16)
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function attempt<Result>(folder: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const advice = 'Give --out a folder that can be written to'
    throw new Error(`Cannot write the project to ${folder}: ${(error as Error).message}. ${advice}.`, { cause: error })
  }
}
