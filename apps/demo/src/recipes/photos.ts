import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { UploadedFile } from '@dobos/http'
import { fileTypeFromBuffer } from 'file-type'

export const LARGEST_PHOTO = 8 * 1024 * 1024
/** Not SVG, which can carry scripts. */
export const PHOTO_TYPES = ['image/jpeg', 'image/png', 'image/webp', 'image/gif', 'image/avif']

export class Photos {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  /** A new name for an upload that is a photo, judged by its content and not by what the client says. */
  async nameFor(upload: UploadedFile): Promise<string | undefined> {
    const type = upload.size <= LARGEST_PHOTO ? await fileTypeFromBuffer(await buffer(upload.stream())) : undefined
    return type && PHOTO_TYPES.includes(type.mime) ? `${randomUUID()}.${type.ext}` : undefined
  }

  keep(upload: UploadedFile, name: string): Promise<void> {
    return upload.moveTo(join(this.#folder, name))
  }

  async remove(name: string | null | undefined): Promise<void> {
    if (name) await rm(join(this.#folder, name), { force: true })
  }
}
