import type { Application } from '@dobos/core'
import { ForbiddenError, NotFoundError } from '@dobos/http'
import { Marshaller } from '@dobos/marshaller'
import type { Member } from '../accounts/members.ts'
import { find, write } from '../database/changes.ts'
import type { Database } from '../database/open-database.ts'
import type { Photo, Photos } from '../files/photos.ts'
import { type Recipe, readRecipe, readRecipes, type Tag, type WholeRecipe } from './queries.ts'
import { type RecipeEntity, tables } from './tables.ts'

declare module '@dobos/http' {
  interface Events {
    'Recipe.changed': { id: number }
  }
}

/** What somebody wants to save. */
interface Edit {
  /** Undefined for a new recipe. */
  id: number | undefined
  input: unknown
  member: Member | undefined
  photo?: Photo | 'invalid' | undefined
  /** The version that the edit started from. Without it, the edit replaces whatever is stored. */
  version?: number | undefined
  /** Whether the member who began the edit is no longer logged in. Nothing is saved then, but the input comes back. */
  hasLostLogin?: boolean
}

/** A member's recipe is theirs alone, and all others are open to everybody. */
export function mayChange(member: Member | undefined, recipe: Recipe): boolean {
  return recipe.owner_id === null || recipe.owner_id === member?.id
}

/** Reads and changes recipes. The pages and the API both go through it, so the same rules hold for both. */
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

  all(): Promise<Recipe[]> {
    return readRecipes(this.#database)
  }

  /** Pages count from 1. */
  page(page: number, size: number): Promise<Recipe[]> {
    return readRecipes(this.#database, size, (page - 1) * size)
  }

  async count(): Promise<number> {
    const query = this.#database.selectFrom('recipes').select(({ fn }) => fn.countAll<number>().as('count'))
    return (await query.executeTakeFirstOrThrow()).count
  }

  /** Gives a number that grows whenever any process adds, changes or deletes a recipe. */
  async revision(): Promise<number> {
    return (await this.#database.selectFrom('site').select('revision').executeTakeFirstOrThrow()).revision
  }

  /** Throws a 404 for an unknown id. */
  async get(id: number): Promise<WholeRecipe> {
    return (await readRecipe(this.#database, id)) ?? notFound(id)
  }

  async hasOwner(id: number | undefined): Promise<boolean> {
    const query = this.#database.selectFrom('recipes').select('owner_id')
    return id !== undefined && Boolean((await query.where('id', '=', id).executeTakeFirst())?.owner_id)
  }

  /** Gives a stored recipe for its form, or without an id a blank one. Throws a 403 or a 404. */
  async entity(id: number | undefined, member: Member | undefined): Promise<RecipeEntity> {
    const marshaller = marshallerOn(this.#database)
    if (id === undefined) return marshaller.empty('recipes')
    return marshaller.load('recipes', (await readToChange(this.#database, id, member)) ?? notFound(id))
  }

  /** Gives the recipe's id, or else the entity with the input and its errors. Throws a 403 or a 404. */
  async save(edit: Edit): Promise<number | RecipeEntity> {
    const photo = edit.photo === 'invalid' ? undefined : edit.photo
    // Whichever photo ends up unused goes: the new one, unless the transaction commits.
    let unused = photo?.name
    try {
      const { recipe, key } = await this.#database.transaction().execute(async (transaction) => {
        const recipe = await applyEdit(transaction, edit)
        if (recipe.hasErrors) return { recipe }

        if (photo) {
          await this.#photos.save(photo)
          recipe.set('photo', photo.name)
        }
        if (recipe.isNew) recipe.set('owner_id', edit.member?.id ?? null)
        recipe.set('version', (recipe.values.version ?? 0) + 1)
        return { recipe, key: await marshallerOn(transaction).save(recipe, (change) => write(transaction, change)) }
      })
      if (key === undefined) return recipe
      unused = (photo && recipe.original('photo')) || undefined
      await this.#events.dispatch('Recipe.changed', key)
      return key.id
    } finally {
      await this.#photos.remove(unused)
    }
  }

  /** Throws a 403 or a 404. */
  async delete(id: number, member: Member | undefined): Promise<void> {
    const { photo } = await this.#database.transaction().execute(async (transaction) => {
      const recipe = (await readToChange(transaction, id, member)) ?? notFound(id)
      await transaction.deleteFrom('recipes').where('id', '=', id).execute()
      return recipe
    })
    await this.#photos.remove(photo)
    await this.#events.dispatch('Recipe.changed', { id })
  }
}

/** Merges the input into the stored recipe, or into a new one, and notes on it whatever forbids saving. */
async function applyEdit(database: Database, edit: Edit): Promise<RecipeEntity> {
  const { id, input, member, photo, version, hasLostLogin } = edit
  const read = hasLostLogin ? readRecipe : readToChange
  const stored = id === undefined ? undefined : await read(database, id, member)
  const isOutdated = id !== undefined && version !== undefined && version !== stored?.version
  // Somebody whose recipe was deleted while they were typing gets their text back, as a new recipe.
  if (id !== undefined && !stored && !isOutdated) notFound(id)

  const marshaller = marshallerOn(database)
  const recipe = stored ? marshaller.load('recipes', stored) : marshaller.empty('recipes')
  await marshaller.merge(recipe, input, { associated: { steps: {}, tags: { onlyIds: true } } })
  if (photo === 'invalid') recipe.addError('photo', 'Must be a JPEG, PNG, WebP, GIF or AVIF of up to 8 MB.')
  if (isOutdated) recipe.addError('version', 'Somebody else has changed this recipe meanwhile.')
  if (hasLostLogin) recipe.addError('owner_id', 'The member who began this edit is not logged in.')
  return recipe
}

async function readToChange(database: Database, id: number, member?: Member): Promise<WholeRecipe | undefined> {
  const recipe = await readRecipe(database, id)
  if (recipe && !mayChange(member, recipe)) throw new ForbiddenError(`Only its owner may change recipe ${id}.`)
  return recipe
}

function marshallerOn(database: Database): Marshaller<typeof tables> {
  return new Marshaller(tables, { find: (lookup) => find(database, lookup) })
}

function notFound(id: number): never {
  throw new NotFoundError(`There is no recipe ${id}.`)
}
