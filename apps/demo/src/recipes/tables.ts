import { defineTables, type EntityOf } from '@dobos/marshaller'
import { z } from 'zod'

export const tables = defineTables({
  recipes: {
    columns: { id: 'integer', title: 'string', summary: 'text', minutes: 'integer', photo: 'string' },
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
    beforeMarshal(data) {
      // Emptying a step's box is how the form removes it.
      if (typeof data.steps !== 'object' || data.steps === null) return
      data.steps = Object.values(data.steps).filter((step) => typeof step?.text !== 'string' || step.text.trim() !== '')
    },
  },
  steps: {
    columns: { id: 'integer', recipe_id: 'integer', text: 'text' },
    accessible: ['text'],
    validators: { default: { text: { required: 'create', notEmpty: true, maxLength: 1000 } } },
  },
  tags: { columns: { id: 'integer', label: 'string' } },
})

export type RecipeEntity = EntityOf<typeof tables, 'recipes'>
