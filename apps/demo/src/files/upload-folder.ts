import { randomUUID } from 'node:crypto'
import { mkdir, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'

/**
 * This process's own folder for uploads that are still arriving. The process holds a lock in it, which the system
 * releases even after a crash. So other processes can tell a folder that is in use from one that was left behind.
 */
export class UploadFolder {
  readonly path: string
  readonly #parent: string
  #lock: DatabaseSync | undefined

  constructor(parent: string) {
    this.#parent = parent
    this.path = join(parent, randomUUID())
  }

  /** Makes the folder, and removes those of processes that have ended. Only one process may do so at a time. */
  async open(): Promise<void> {
    await mkdir(this.path, { recursive: true })
    this.#lock = tryLock(this.path)
    for (const name of await readdir(this.#parent)) {
      const lock = tryLock(join(this.#parent, name))
      lock?.close()
      if (lock) await rm(join(this.#parent, name), { recursive: true, force: true })
    }
  }

  async close(): Promise<void> {
    this.#lock?.close()
    await rm(this.path, { recursive: true, force: true })
  }
}

/** Gives undefined if the lock is taken or the folder has gone. Node has no file locks but those of SQLite. */
function tryLock(folder: string): DatabaseSync | undefined {
  let lock: DatabaseSync | undefined
  try {
    lock = new DatabaseSync(join(folder, 'lock'))
    lock.exec('begin exclusive')
    return lock
  } catch {
    lock?.close()
    return undefined
  }
}
