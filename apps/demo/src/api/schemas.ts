// These check the query, type the answers, and make the OpenAPI document. An `id` names a schema in generated clients.
import { z } from 'zod'

export const Paging = z.object({
  page: z.coerce.number().int().min(1).max(1_000_000_000).optional().describe('Counts from 1. Default: 1.'),
  limit: z.coerce.number().int().min(1).max(1_000_000).optional().describe('The recipes on a page. Default: 50.'),
})

export const Member = z.object({ id: z.int(), name: z.string() }).meta({ id: 'Member' })

const Tag = z.object({ id: z.int(), label: z.string() }).meta({ id: 'Tag' })
const Step = z.object({ id: z.int(), position: z.int(), text: z.string() }).meta({ id: 'Step' })

export const RecipeSummary = z
  .object({
    id: z.int(),
    title: z.string(),
    summary: z.string().nullable(),
    minutes: z.int().nullable(),
    photo: z.string().nullable().describe('The path of the photo.'),
    tags: z.array(Tag),
    url: z.string().describe('The path of the whole recipe.'),
  })
  .meta({ id: 'RecipeSummary' })

export const Recipe = RecipeSummary.extend({ steps: z.array(Step) }).meta({ id: 'Recipe' })

const RecipeFields = z.object({
  title: z.string().min(1).max(80),
  summary: z.string().max(300).nullish(),
  minutes: z.int().min(1).max(10_000).nullish(),
  tags: z
    .array(z.union([z.int(), z.object({ id: z.int() })]))
    .optional()
    .describe('Replaces the stored tags.'),
  steps: z
    .array(z.union([z.string().max(1000), z.object({ id: z.int().optional(), text: z.string().max(1000) })]))
    .max(200)
    .optional()
    .describe('Replaces the stored steps.'),
})

export const NewRecipe = describeOnly(RecipeFields.meta({ id: 'NewRecipe' }))
export const RecipeChanges = describeOnly(RecipeFields.partial().meta({ id: 'RecipeChanges' }))

export const InvalidRecipe = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    errors: z
      .record(z.string(), z.array(z.object({ rule: z.string(), message: z.string() })))
      .describe('What is wrong, by a path such as steps.0.text.'),
  })
  .meta({ id: 'InvalidRecipe' })

/** Puts a schema in the document, but lets any body through: the marshaller checks a recipe, as it does for the form. */
function describeOnly(schema: z.ZodType): Pick<z.ZodType, '~standard'> {
  const present = z.unknown().nonoptional()
  return { '~standard': { ...schema['~standard'], validate: present['~standard'].validate } }
}
