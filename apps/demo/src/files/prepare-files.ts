import type { Database } from '../database/open-database.ts'
import type { Photos } from './photos.ts'
import type { UploadFolder } from './upload-folder.ts'

/** Opens this process's upload folder, and clears away the files that a crash left behind. */
export async function prepareFiles(database: Database, photos: Photos, uploads: UploadFolder): Promise<void> {
  // The transaction holds the write lock, so no other process is starting too, or is halfway through a save.
  await database.transaction().execute(async (transaction) => {
    const recipes = await transaction.selectFrom('recipes').select('photo').execute()
    await photos.setAsideUnused(new Set(recipes.map(({ photo }) => photo)))
    await uploads.open()
  })
  await photos.removeOldDrafts()
}
