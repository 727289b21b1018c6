import { defineTables, Marshaller } from '@dobos/marshaller'
import type { Settings } from './http.ts'
import { median, printTable, withSpread } from './statistics.ts'

const tables = defineTables({
  recipes: {
    columns: { id: 'integer' },
    accessible: ['steps', 'tags'],
    associations: {
      steps: { type: 'hasMany', table: 'steps', foreignKey: 'recipe_id' },
      tags: {
        type: 'belongsToMany',
        table: 'tags',
        through: 'links',
        foreignKey: 'recipe_id',
        targetForeignKey: 'tag_id',
      },
    },
  },
  steps: {
    columns: { id: 'integer', recipe_id: 'integer', position: 'integer', text: 'text' },
    accessible: ['position', 'text'],
    validators: { default: { text: { required: 'create', notEmpty: true, maxLength: 200 } } },
  },
  tags: { columns: { id: 'integer' } },
})

const marshaller = new Marshaller(tables, { find: ({ keys }) => keys.map((key) => ({ ...key, recipe_id: 1 })) })

const storedSteps = (ids: number[]): object[] => ids.map((id) => ({ id, recipe_id: 1, position: id, text: 'Stir' }))
const postedSteps = (ids: number[]): object[] =>
  ids.toReversed().map((id) => ({ id: `${id}`, position: `${id}`, text: `Step ${id}` }))

/** Each prepares its input, and gives the work to time, which says how many rows came out. */
const MERGES: Readonly<Record<string, (ids: number[]) => () => Promise<number | undefined>>> = {
  '`mergeMany`, loaded rows'(ids) {
    const [steps, data] = [storedSteps(ids).map((row) => marshaller.load('steps', row)), postedSteps(ids)]
    return async () => (await marshaller.mergeMany('steps', steps, data)).length
  },
  '`mergeMany`, rows to look up'(ids) {
    const data = postedSteps(ids)
    return async () => (await marshaller.mergeMany('steps', [], data)).length
  },
  '`merge` and `changes`, hasMany'(ids) {
    const [recipe, steps] = [marshaller.load('recipes', { id: 1, steps: storedSteps(ids) }), postedSteps(ids)]
    return async () => marshaller.changes(await marshaller.merge(recipe, { steps })).length
  },
  '`merge`, `_ids`'(ids) {
    const recipe = marshaller.load('recipes', { id: 1, tags: ids.map((id) => ({ id })) })
    const data = { tags: { _ids: ids.map(String) } }
    return async () => (await marshaller.merge(recipe, data)).values.tags?.length
  },
}

/** Milliseconds for each merge. Every size handles 50,000 rows, so that each pays its share of garbage collection. */
async function time(prepare: (typeof MERGES)[string], size: number): Promise<number> {
  const ids = Array.from({ length: size }, (_, index) => index + 1)
  const count = 50_000 / size
  let total = 0
  for (let index = 0; index < count; index++) {
    const merge = prepare(ids)
    const began = performance.now()
    if ((await merge()) !== size) throw new Error('A merge gave a wrong result.')
    total += performance.now() - began
  }
  return total / count
}

export async function benchMarshaller({ rounds }: Settings): Promise<void> {
  const rows: Record<string, string>[] = []
  for (const [merge, prepare] of Object.entries(MERGES)) {
    const samples: { few: number; many: number }[] = []
    for (let round = 0; round <= rounds; round++) {
      const sample = { few: await time(prepare, 1000), many: await time(prepare, 10_000) }
      if (round > 0) samples.push(sample)
    }
    rows.push({
      merge,
      'ms for 1,000 rows': median(samples.map(({ few }) => few)).toFixed(1),
      'ms for 10,000': median(samples.map(({ many }) => many)).toFixed(1),
      ratio: withSpread(samples.map(({ few, many }) => many / few)),
    })
  }
  printTable('marshaller', rows)
}
