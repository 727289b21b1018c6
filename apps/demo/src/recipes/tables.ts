import { defineTables, type EntityOf } from '@dobos/marshaller'
import { z } from 'zod'
import { plainBreaks } from '../pages/fields.ts'
import { isStructure, stepRows, tagIds } from './input.ts'

/** The form for editing must stay within the body parser's limits. */
const MOST_STEPS = 200

export const tables = defineTables({
  recipes: {
    columns: {
      id: 'integer',
      title: 'string',
      summary: 'text',
      minutes: 'integer',
      photo: 'string',
      owner_id: 'integer',
      version: 'integer',
    },
    accessible: ['title', 'summary', 'minutes', 'steps', 'tags'],
    associations: {
      steps: { type: 'hasMany', table: 'steps', foreignKey: 'recipe_id' },
      tags: {
        type: 'belongsToMany',
        table: 'tags',
        through: 'recipe_tags',
        foreignKey: 'recipe_id',
        targetForeignKey: 'tag_id',
      },
    },
    validators: {
      default: {
        title: { required: 'create', schema: z.string().trim().min(1).max(80) },
        summary: { maxLength: 300 },
        minutes: z.number().min(1).max(10_000).nullish(),
      },
    },
    beforeMarshal(data, recipe) {
      data.summary = plainBreaks(data.summary)
      if (data.tags !== undefined) data.tags = { _ids: tagIds(data.tags) }
      if (isStructure(data.steps)) data.steps = stepRows(data.steps, recipe)
    },
    afterMarshal(recipe, { steps }) {
      const fits = Array.isArray(steps) ? steps.length <= MOST_STEPS : steps === undefined || steps === null
      if (!fits) recipe.addError('steps', `Must be a list of up to ${MOST_STEPS} steps.`)
    },
  },
  steps: {
    columns: { id: 'integer', recipe_id: 'integer', position: 'integer', text: 'text' },
    accessible: ['position', 'text'],
    validators: { default: { text: { required: 'create', notEmpty: true, maxLength: 1000 } } },
  },
  tags: { columns: { id: 'integer', label: 'string' } },
})

export type RecipeEntity = EntityOf<typeof tables, 'recipes'>
