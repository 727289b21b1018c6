import type { Application } from '@dobos/core'
import { NotFoundError, type UploadedFile } from '@dobos/http'
import { Marshaller } from '@dobos/marshaller'
import type { Selectable } from 'kysely'
import { find, write } from '../database/changes.ts'
import type { Database, Schema } from '../database/open-database.ts'
import type { Photos } from './photos.ts'
import { type RecipeEntity, tables } from './tables.ts'

declare module '@dobos/http' {
  interface Events {
    'Recipe.changed': { id: number }
  }
}

export type Tag = Selectable<Schema['tags']>
export type Recipe = Selectable<Schema['recipes']> & { tags: Tag[] }
export type WholeRecipe = Recipe & { steps: { id: number; position: number; text: string }[] }

/** Reads and changes recipes, for the pages and the API alike. */
export class RecipeBook {
  readonly #database: Database
  readonly #photos: Photos
  readonly #events: Application['events']

  constructor(database: Database, photos: Photos, events: Application['events']) {
    this.#database = database
    this.#photos = photos
    this.#events = events
  }

  tags(): Promise<Tag[]> {
    return this.#database.selectFrom('tags').selectAll().orderBy('label').execute()
  }

  list(): Promise<Recipe[]> {
    return readRecipes(this.#database)
  }

  /** Throws a 404 for an unknown id. */
  get(id: number): Promise<WholeRecipe> {
    return readRecipe(this.#database, id)
  }

  /** For a form: the stored recipe, or without an id a blank one. */
  entity(id?: number): Promise<RecipeEntity> {
    return load(this.#database, id)
  }

  /** Gives the id, or else the entity with the input and its errors. */
  async save(id: number | undefined, input: unknown, upload?: UploadedFile): Promise<number | RecipeEntity> {
    const photo = upload && (await this.#photos.nameFor(upload))
    // Whichever photo ends up unused goes: the new one, unless the transaction commits.
    let unused = photo
    try {
      const { recipe, key } = await this.#database.transaction().execute(async (transaction) => {
        const marshaller = marshallerOn(transaction)
        const recipe = await load(transaction, id)
        await marshaller.merge(recipe, input, { associated: { steps: {}, tags: { onlyIds: true } } })
        if (upload && !photo) recipe.addError('photo', 'Must be a JPEG, PNG, WebP, GIF or AVIF of up to 8 MB.')
        if (recipe.hasErrors) return { recipe }

        if (upload && photo) {
          await this.#photos.keep(upload, photo)
          recipe.set('photo', photo)
        }
        return { recipe, key: await marshaller.save(recipe, (change) => write(transaction, change)) }
      })
      if (key === undefined) return recipe
      unused = (photo && recipe.original('photo')) || undefined
      await this.#events.dispatch('Recipe.changed', key)
      return key.id
    } finally {
      await this.#photos.remove(unused)
    }
  }

  async delete(id: number): Promise<void> {
    const deleted = await this.#database
      .deleteFrom('recipes')
      .where('id', '=', id)
      .returning('photo')
      .executeTakeFirst()
    if (deleted === undefined) throw notFound(id)
    await this.#photos.remove(deleted.photo)
    await this.#events.dispatch('Recipe.changed', { id })
  }
}

const notFound = (id: number): Error => new NotFoundError(`There is no recipe ${id}.`)

async function readRecipes(database: Database, id?: number): Promise<Recipe[]> {
  const all = database.selectFrom('recipes').selectAll().orderBy('id')
  const recipes = await (id === undefined ? all : all.where('id', '=', id)).execute()
  const linked = database.selectFrom('recipe_tags').innerJoin('tags', 'tags.id', 'tag_id').selectAll().orderBy('label')
  const links = await (id === undefined ? linked : linked.where('recipe_id', '=', id)).execute()
  const tagsOf = (recipe: { id: number }): Tag[] =>
    links.filter((link) => link.recipe_id === recipe.id).map((link) => ({ id: link.id, label: link.label }))
  return recipes.map((recipe) => ({ ...recipe, tags: tagsOf(recipe) }))
}

async function readRecipe(database: Database, id: number): Promise<WholeRecipe> {
  const [recipe] = await readRecipes(database, id)
  if (recipe === undefined) throw notFound(id)
  const steps = database.selectFrom('steps').select(['id', 'position', 'text']).where('recipe_id', '=', id)
  return { ...recipe, steps: await steps.orderBy('position').orderBy('id').execute() }
}

function marshallerOn(database: Database): Marshaller<typeof tables> {
  return new Marshaller(tables, { find: (lookup) => find(database, lookup) })
}

async function load(database: Database, id: number | undefined): Promise<RecipeEntity> {
  const marshaller = marshallerOn(database)
  return id === undefined ? marshaller.empty('recipes') : marshaller.load('recipes', await readRecipe(database, id))
}
