import type { Selectable } from 'kysely'
import type { Database, Schema } from '../database/open-database.ts'

export type Tag = Selectable<Schema['tags']>
export type Recipe = Selectable<Schema['recipes']> & { tags: Tag[] }
export type WholeRecipe = Recipe & {
  /** The name of the member whose recipe it is. */
  owner: string | null
  steps: { id: number; position: number; text: string }[]
}

/** Reads the recipes in the order in which they were added. A `limit` of -1 means all. */
export async function readRecipes(database: Database, limit = -1, offset = 0): Promise<Recipe[]> {
  const rows = await database.selectFrom('recipes').selectAll().orderBy('id').limit(limit).offset(offset).execute()
  const tags = await readTags(database, rows[0]?.id ?? 0, rows.at(-1)?.id ?? 0)
  return rows.map((row) => ({ ...row, tags: tags.get(row.id) ?? [] }))
}

export async function readRecipe(database: Database, id: number): Promise<WholeRecipe | undefined> {
  const row = await database
    .selectFrom('recipes')
    .leftJoin('members', 'members.id', 'owner_id')
    .selectAll('recipes')
    .select('members.name as owner')
    .where('recipes.id', '=', id)
    .executeTakeFirst()
  if (row === undefined) return undefined
  const tags = await readTags(database, id, id)
  const steps = database.selectFrom('steps').select(['id', 'position', 'text']).where('recipe_id', '=', id)
  return { ...row, tags: tags.get(id) ?? [], steps: await steps.orderBy('position').orderBy('id').execute() }
}

/** Reads the tags of a range of recipes in one query, and gives them by the recipe's id. */
async function readTags(database: Database, firstId: number, lastId: number): Promise<Map<number, Tag[]>> {
  const links = await database
    .selectFrom('recipe_tags')
    .innerJoin('tags', 'tags.id', 'tag_id')
    .select(['recipe_id', 'id', 'label'])
    .where((where) => where.between('recipe_id', firstId, lastId))
    .orderBy('label')
    .execute()
  const tags = new Map<number, Tag[]>()
  for (const { recipe_id, id, label } of links) tags.set(recipe_id, [...(tags.get(recipe_id) ?? []), { id, label }])
  return tags
}
