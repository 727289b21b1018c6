import * as fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { Marshaller } from './index.ts'

const OPEN = { '*': true }
const TAGS = {
  type: 'belongsToMany',
  table: 'tags',
  through: 'links',
  foreignKey: 'recipe_id',
  targetForeignKey: 'tag_id',
}
const ROWS = {
  steps: [
    { id: 1, recipe_id: 1, text: 'Rinse' },
    { id: 2, recipe_id: 2, text: 'Secret' },
  ],
  tags: [
    { id: 1, label: 'quick' },
    { id: 2, label: 'warm' },
  ],
}

/** Everything is accessible, so that only the marshaller's own limits hold. */
function kitchen(recipes = {}, adopt = false) {
  const lookups = []
  const table = (columns, rest) => ({ columns: { id: 'integer', ...columns }, accessible: OPEN, ...rest })
  const columns = {
    author_id: 'integer',
    title: 'string',
    minutes: 'integer',
    cost: 'float',
    day: 'date',
    at: 'datetime',
  }
  const associations = {
    author: { type: 'belongsTo', table: 'authors', foreignKey: 'author_id' },
    intro: { type: 'hasOne', table: 'steps', foreignKey: 'recipe_id' },
    steps: { type: 'hasMany', table: 'steps', foreignKey: 'recipe_id', adopt },
    tags: TAGS,
  }
  const tables = {
    authors: table(
      { name: 'string' },
      { associations: { recipes: { type: 'hasMany', table: 'recipes', foreignKey: 'author_id' } } },
    ),
    recipes: table(columns, { associations, ...recipes }),
    steps: table(
      { recipe_id: 'integer', text: 'text' },
      { associations: { recipe: { type: 'belongsTo', table: 'recipes', foreignKey: 'recipe_id' } } },
    ),
    tags: table({ label: 'string' }),
    links: {
      columns: { recipe_id: 'integer', tag_id: 'integer', note: 'text' },
      primaryKey: ['recipe_id', 'tag_id'],
      accessible: OPEN,
    },
  }
  function find(lookup) {
    lookups.push(lookup)
    return (ROWS[lookup.table] ?? []).filter((row) => lookup.keys.some(({ id }) => id === row.id))
  }
  const marshaller = new Marshaller(tables, { find })
  const edit = (stored, data, options) =>
    marshaller.merge(marshaller.load('recipes', { id: 1, ...stored }), data, options)
  return { marshaller, lookups, edit, changes: async (...given) => marshaller.changes(await edit(...given)) }
}

const { marshaller, edit, changes } = kitchen()
const rules = (entity) => Object.entries(entity.allErrors).map(([path, [{ rule }]]) => `${path} ${rule}`)

describe('values', () => {
  test('a number too small for a float is refused, and zero is not', async () => {
    expect(rules(await edit({ cost: 2 }, { cost: '1e-400' }))).toEqual(['cost _type'])
    expect((await edit({ cost: 2 }, { cost: '0.0e12' })).values.cost).toBe(0)
  })

  test.each([
    ['minutes', '9007199254740993'],
    ['minutes', '1.0000000000000000001'],
    ['cost', '1e999'],
    ['day', '2023-02-29'],
    ['at', '2024-01-01 24:00'],
    ['at', { year: 2024, month: 1, day: 1, hour: 13, meridian: 'am' }],
    ['title', new Blob([])],
  ])('%s refuses %j', async (field, value) => {
    expect(rules(await edit({}, { [field]: value }))).toEqual([`${field} _type`])
  })

  test('an entity knows its earlier values, and a later merge mends it', async () => {
    const recipe = await edit({ title: 'Dal', secret: 'x' }, { title: 'Tea', minutes: 'x', at: '2024-05-06T07:08' })
    expect([recipe.original('title'), recipe.input('at')]).toEqual(['Dal', '2024-05-06T07:08'])
    expect(() => marshaller.changes(recipe)).toThrow('minutes: Must be a whole number.')
    await marshaller.merge(recipe, { title: 'Dal', minutes: '5' })
    expect([recipe.hasErrors, recipe.invalid, recipe.dirty]).toEqual([false, {}, ['at', 'minutes']])
    expect(recipe.toJSON()).toStrictEqual({ id: 1, title: 'Dal', minutes: 5, at: '2024-05-06T07:08:00.000Z' })
  })

  test('hooks see a copy of the input, and the finished entity', async () => {
    const data = Object.freeze({ title: ' Dal ', steps: [{}, {}], cost: '1' })
    const hooked = kitchen({
      async beforeMarshal(row) {
        row.title = row.title.trim()
      },
      afterMarshal: (entity) => entity.set('minutes', entity.values.steps.length),
    })
    const recipe = await hooked.edit({}, data, { fieldList: ['title', 'steps'] })
    expect(recipe.toJSON()).toEqual({ id: 1, title: 'Dal', minutes: 2, steps: [{}, {}] })
  })
})

describe.each([
  [
    'Zod',
    z.object,
    z
      .string()
      .trim()
      .refine(async (title) => title !== 'Taken', 'Taken.'),
    z.number().min(1, 'Short.'),
  ],
  [
    'Valibot',
    v.objectAsync,
    v.pipeAsync(
      v.string(),
      v.trim(),
      v.checkAsync(async (title) => title !== 'Taken', 'Taken.'),
    ),
    v.pipe(v.number(), v.minValue(1, 'Short.')),
  ],
])('%s', (_name, object, title, minutes) => {
  test.each([
    ['each field', { title, minutes: { schema: minutes } }],
    ['the row', object({ title, minutes })],
  ])('validates %s', async (_kind, validator) => {
    const { marshaller, edit } = kitchen({ validators: { default: validator } })
    const stored = { title: 'Dal', minutes: 5 }
    expect((await edit(stored, { title: ' Tea ' })).toJSON()).toEqual({ id: 1, title: 'Tea', minutes: 5 })
    const refused = await edit(stored, { title: 'Taken', minutes: '0' })
    expect(refused.errors).toEqual({
      title: [{ rule: 'schema', message: 'Taken.' }],
      minutes: [{ rule: 'schema', message: 'Short.' }],
    })
    expect([refused.dirty, refused.invalid.minutes]).toEqual([[], '0'])
    expect(rules(await marshaller.one('recipes', { minutes: 'x' })).sort()).toEqual(['minutes _type', 'title schema'])
  })
})

describe('ownership', () => {
  test('one lookup serves all parents, and each gets only its own rows', async () => {
    const { marshaller, lookups } = kitchen()
    const author = marshaller.load('authors', { id: 1, recipes: [{ id: 1 }, { id: 2 }] })
    const recipes = [1, 2].map((id) => ({
      id,
      steps: { _ids: [1, 2] },
      tags: [{ id: 1, _joinData: { note: `${id}` } }],
    }))
    await marshaller.merge(author, { recipes }, { associated: ['recipes.steps', 'recipes.tags'] })
    const held = author.toJSON().recipes.map(({ steps, tags }) => [steps.map(({ id }) => id), tags[0]._joinData.note])
    expect(held).toEqual([
      [[1], '1'],
      [[2], '2'],
    ])
    expect(lookups.map(({ keys, parent }) => [keys.length, parent.association, parent.entities.length])).toEqual([
      [2, 'steps', 2],
      [1, 'tags', 2],
    ])
  })

  test('a new parent owns nothing, whatever key it is posted with', async () => {
    expect((await marshaller.one('recipes', { id: 2, steps: { _ids: [2] } })).values.steps).toEqual([])
  })

  test('posted keys move nothing', async () => {
    const stored = { steps: [ROWS.steps[0]], tags: [{ id: 1, _joinData: { recipe_id: 1, tag_id: 1 } }] }
    const _joinData = { recipe_id: 2, tag_id: 9, note: 'x' }
    const data = {
      steps: [{ id: 1, recipe_id: 2 }, { recipe_id: 2 }],
      tags: [
        { id: 1, _joinData },
        { id: 2, _joinData },
      ],
    }
    expect(await changes(stored, data)).toEqual([
      { type: 'insert', table: 'steps', values: { recipe_id: 1 } },
      { type: 'update', table: 'links', key: { recipe_id: 1, tag_id: 1 }, values: { note: 'x' } },
      { type: 'link', table: 'links', values: { recipe_id: 1, tag_id: 2, note: 'x' } },
    ])
  })

  test("nor does a child's own association to its parent", async () => {
    const stored = { steps: [{ ...ROWS.steps[0], recipe: { id: 1 } }] }
    expect(await changes(stored, { steps: [{ id: 1, recipe: null }] }, { associated: ['steps.recipe'] })).toEqual([])
  })

  test('with adopt, _ids moves a row, which its old parent then does not drop', async () => {
    const { marshaller } = kitchen({}, true)
    const author = marshaller.load('authors', { id: 1, recipes: [{ id: 1 }, { id: 2, steps: [ROWS.steps[1]] }] })
    const recipes = [
      { id: 1, steps: { _ids: [2] } },
      { id: 2, steps: [] },
    ]
    await marshaller.merge(author, { recipes }, { associated: ['recipes.steps'] })
    expect(marshaller.changes(author)).toEqual([
      { type: 'update', table: 'steps', key: { id: 2 }, values: { recipe_id: 1 } },
    ])
  })
})

describe('changes', () => {
  test('generated keys are pending in the list, and filled in by save', async () => {
    const recipe = await marshaller.one('recipes', { author: { name: 'Noor' }, tags: [{ label: 'new' }] })
    const id = (change) => ({ change, column: 'id' })
    expect(marshaller.changes(recipe)).toStrictEqual([
      { type: 'insert', table: 'authors', values: { name: 'Noor' } },
      { type: 'insert', table: 'recipes', values: {}, pending: { author_id: id(0) } },
      { type: 'insert', table: 'tags', values: { label: 'new' } },
      { type: 'link', table: 'links', values: {}, pending: { recipe_id: id(1), tag_id: id(2) } },
    ])
    const written = []
    expect(await marshaller.save(recipe, (change) => ({ id: written.push(change) * 10 }))).toEqual({ id: 20 })
    expect(written[3]).toStrictEqual({ type: 'link', table: 'links', values: { recipe_id: 20, tag_id: 30 } })
    await expect(marshaller.save(recipe, () => {})).rejects.toThrow('The insert into authors gave no "id"')
  })

  test('to-one rows are let go by null only, and a posted foreign key beats the loaded row', async () => {
    const stored = { author_id: 1, author: { id: 1 }, intro: ROWS.steps[0] }
    expect(await changes(stored, { author: null, intro: null })).toEqual([
      { type: 'unlink', table: 'steps', key: { id: 1, recipe_id: 1 }, foreignKey: ['recipe_id'] },
      { type: 'update', table: 'recipes', key: { id: 1 }, values: { author_id: null } },
    ])
    expect(await changes(stored, { author_id: '2' })).toMatchObject([{ values: { author_id: 2 } }])
    expect(await changes({ author_id: 1 }, { author: {}, intro: {} })).toEqual([])
  })

  test.each([[['1']], [{ text: 'Stir' }], [{ _ids: '1' }]])('%j does not empty a loaded list', async (steps) => {
    const recipe = await edit({ steps: [ROWS.steps[0]] }, { steps })
    expect([rules(recipe), recipe.values.steps.length]).toEqual([['steps _type'], 1])
  })

  test('a stored row without its key is refused', async () => {
    await expect(changes({ id: undefined }, { title: 'Dal' })).rejects.toThrow('lacks its key "id"')
  })
})

describe('bad input', () => {
  test('never throws or reaches a prototype', async () => {
    const names = ['__proto__', 'constructor', 'toString', 'toJSON', 'id', '_ids', '_joinData', 'year', 'recipe_id']
    const key = fc.constantFrom(...names, 'title', 'minutes', 'day', 'at', 'author', 'intro', 'steps', 'tags', '0')
    const values = [fc.constantFrom(1, '2', '', null, undefined, true), fc.string(), fc.double()]
    const before = Object.getOwnPropertyNames(Object.prototype)
    const property = fc.asyncProperty(
      fc.anything({ key, values, maxKeys: 8, withNullPrototype: true }),
      async (data) => {
        const stored = { author: { id: 1 }, steps: [ROWS.steps[0]], tags: ROWS.tags }
        const lists = [await marshaller.many('recipes', data), await marshaller.mergeMany('recipes', [], data)]
        for (const entity of [await edit(stored, data), await marshaller.one('recipes', data), ...lists.flat()]) {
          expect(Object.getPrototypeOf(entity.values)).toBe(Object.prototype)
          JSON.stringify([
            entity,
            entity.invalid,
            entity.input('title'),
            entity.hasErrors || marshaller.changes(entity),
          ])
        }
      },
    )
    await fc.assert(property, { numRuns: 2000 })
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
  })

  test('stops at a depth, even when the options are circular', async () => {
    let data = { title: 'Dal' }
    for (let depth = 0; depth < 50_000; depth++) data = { author: { recipes: [data] }, other: data }
    const options = { associated: { author: { associated: {} } }, skipBlank: true }
    options.associated.author.associated.recipes = options
    const recipe = await marshaller.one('recipes', data, options)
    expect(rules(recipe)).toEqual([`${'author.recipes.0.'.repeat(16)}author _depth`])
    expect(JSON.stringify(recipe)).toContain('"other"')
  })
})

test.each([
  [{ primaryKey: 'uid' }, 'Unknown column "uid" in the primaryKey of recipes'],
  [{ associations: { tags: { ...TAGS, table: 'labels' } } }, 'Unknown table "labels" in recipes.tags'],
  [{ associations: { tags: { ...TAGS, foreignKey: ['recipe_id', 'note'] } } }, 'it has 2, and needs 1'],
  [{ validators: { default: { title: { minLength: 1 } } } }, 'Unknown rule "minLength" in recipes.title'],
])('a mistake in a description is named: %j', async (recipes, message) => {
  await expect(async () => kitchen(recipes).edit({}, {})).rejects.toThrow(message)
})
