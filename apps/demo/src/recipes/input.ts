import type { HttpRequest } from '@dobos/http'
import type { Entity } from '@dobos/marshaller'
import { plainBreaks, textField } from '../pages/fields.ts'

type Row = Record<string, unknown>

/** The pattern of an id in a path. A longer number could not be exact. */
export const RECIPE_ID = '[0-9]{1,15}'

/** Undefined on the routes for a new recipe. */
export function idOf({ params }: HttpRequest): number | undefined {
  return params.id ? Number(params.id) : undefined
}

/** Tells whether a posted form was made for a member who has since logged out, or whose session has ended. */
export function hasLostLogin(request: HttpRequest): boolean {
  const formMember = textField(request, '_member')
  return formMember !== undefined && formMember !== `${request.getAttribute('identity')?.id}`
}

export function isStructure(value: unknown): value is Row {
  return typeof value === 'object' && value !== null
}

/** The form sends `_ids`. A client of the API sends ids, or the tags as it got them. */
export function tagIds(tags: unknown): unknown[] {
  const list = isStructure(tags) && '_ids' in tags ? tags._ids : tags
  return isStructure(list) ? Object.values(list).map((tag) => (isStructure(tag) && tag.id) || tag) : [list]
}

/** Numbers the steps as they were sent. One whose id is stale, foreign or repeated is a new step in that place. */
export function stepRows(steps: Row, recipe: Entity): Row[] {
  const unclaimed = new Set((recipe.values.steps as Entity[] | undefined)?.map((step) => step.input('id')))
  const claim = (id: unknown): unknown => (!isStructure(id) && unclaimed.delete(`${id}`) ? id : undefined)
  const rows = Object.values(steps).map((step): Row => (isStructure(step) ? step : { text: step }))
  // Emptying a step's box is how the form removes it.
  const filled = rows.filter(({ text }) => typeof text !== 'string' || text.trim() !== '')
  return filled.map(({ id, text }, position) => ({ id: claim(id), position, text: plainBreaks(text) }))
}
