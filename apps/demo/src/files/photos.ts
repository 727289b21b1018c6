import { randomUUID } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { cp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { UploadedFile } from '@dobos/http'
import { fileTypeFromBuffer } from 'file-type'

export const MAX_PHOTO_SIZE = 8 * 1024 * 1024
/** Not SVG, which can carry scripts. */
export const PHOTO_TYPES = ['image/jpeg', 'image/png', 'image/webp', 'image/gif', 'image/avif']

const DRAFT_LIFETIME = 24 * 60 * 60 * 1000
const DRAFT_NAME = /^[\da-f-]{36}\.[a-z]{3,4}$/
const PHOTO_NAME = /\.(jpg|png|webp|gif|avif|svg)$/

/** A photo that has been checked, with a new name of its own. */
export interface Photo {
  name: string
  bytes: Buffer
}

/** Keeps the photos of recipes, and the drafts: photos that wait while their form is being corrected. */
export class Photos {
  readonly folder: string
  readonly draftFolder: string
  readonly #unusedFolder: string

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'photos')
    this.draftFolder = join(dataFolder, 'drafts')
    this.#unusedFolder = join(dataFolder, 'unused-photos')
    for (const folder of [this.folder, this.draftFolder, this.#unusedFolder]) mkdirSync(folder, { recursive: true })
  }

  async fromUpload(upload: UploadedFile): Promise<Photo | 'invalid'> {
    return upload.size <= MAX_PHOTO_SIZE ? toPhoto(await buffer(upload.stream())) : 'invalid'
  }

  /** The name comes from a form, so it is checked before it becomes part of a path. */
  async fromDraft(name: string | undefined): Promise<Photo | 'invalid' | undefined> {
    if (!name) return undefined
    return DRAFT_NAME.test(name) ? readFile(join(this.draftFolder, name)).then(toPhoto, () => 'invalid') : 'invalid'
  }

  /** Gives the draft's name. */
  async saveDraft({ name, bytes }: Photo): Promise<string> {
    await this.removeOldDrafts()
    await writeFile(join(this.draftFolder, name), bytes)
    return name
  }

  async removeDraft(name: string | undefined): Promise<void> {
    if (name && DRAFT_NAME.test(name)) await rm(join(this.draftFolder, name), { force: true })
  }

  async removeOldDrafts(): Promise<void> {
    for (const name of await readdir(this.draftFolder)) {
      // Another request may have removed it meanwhile.
      const file = await stat(join(this.draftFolder, name)).catch(() => undefined)
      if (file && Date.now() - file.mtimeMs > DRAFT_LIFETIME) await this.removeDraft(name)
    }
  }

  /** Call this in the transaction that names the photo, so that no other process's clean-up comes between the two. */
  save({ name, bytes }: Photo): Promise<void> {
    return writeFile(join(this.folder, name), bytes)
  }

  async remove(name: string | null | undefined): Promise<void> {
    if (name) await rm(join(this.folder, name), { force: true })
  }

  /**
   * Sets aside the photos that are not used, and brings back those that are used again. It deletes none, because a photo
   * that a crash left looks just like one whose recipe is missing from an old or empty database.
   */
  async setAsideUnused(used: ReadonlySet<string | null>): Promise<void> {
    await movePhotos(this.folder, this.#unusedFolder, (name) => !used.has(name))
    await movePhotos(this.#unusedFolder, this.folder, (name) => used.has(name))
  }
}

async function movePhotos(from: string, to: string, shouldMove: (name: string) => boolean): Promise<void> {
  for (const entry of await readdir(from, { withFileTypes: true })) {
    if (!entry.isFile() || !PHOTO_NAME.test(entry.name) || !shouldMove(entry.name)) continue
    // Unlike `rename`, this also works if the folders are on different volumes.
    await cp(join(from, entry.name), join(to, entry.name), { preserveTimestamps: true })
    await rm(join(from, entry.name))
  }
}

/** Judges a file by its content, and not by the name or type that the client gives it. */
async function toPhoto(bytes: Buffer): Promise<Photo | 'invalid'> {
  const type = await fileTypeFromBuffer(bytes)
  return type && PHOTO_TYPES.includes(type.mime) ? { name: `${randomUUID()}.${type.ext}`, bytes } : 'invalid'
}
