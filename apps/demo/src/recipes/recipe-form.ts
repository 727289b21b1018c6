import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { MAX_PHOTO_SIZE, PHOTO_TYPES } from '../files/photos.ts'
import { type Texts, textsFor } from '../i18n/texts.ts'
import { field, formErrors, textField } from '../pages/fields.ts'
import { layout } from '../pages/layout.ts'
import type { Tag } from './queries.ts'
import type { RecipeEntity } from './tables.ts'

const SPARE_STEPS = 2

/** `draft` names the photo that came with an attempt which failed. */
export function recipeForm(request: HttpRequest, recipe: RecipeEntity, tags: readonly Tag[], draft?: string): Markup {
  const t = textsFor(request)
  const pass = recipe.isNew ? [] : [recipe.values.id as number]
  const method = recipe.isNew ? 'POST' : 'PUT'
  const title = recipe.isNew ? t.addRecipe : t.editRecipe
  const about = (name: 'title' | 'summary' | 'minutes' | 'photo') => ({
    name,
    label: t.fields[name],
    value: recipe.input(name),
    error: recipe.errors[name] && t.errors[name],
  })
  const photoRules = html`type="file" accept="${PHOTO_TYPES.join()}" data-largest="${MAX_PHOTO_SIZE}" data-error="${t.errors.photo}"`

  return layout(
    request,
    title,
    html`
    <form class="sheet" method="post" action="${urlFor(request, 'Recipes@save', { pass, method })}" enctype="multipart/form-data">
      <h1>${title}</h1>
      ${recipe.hasErrors && formErrors(whyNotSaved(request, recipe))}
      <input type="hidden" name="_method" value="${method}">
      ${!recipe.isNew && html`<input type="hidden" name="_version" value="${recipe.values.version}">`}
      ${memberField(request, recipe)}
      ${field(about('title'))}
      ${field({ ...about('summary'), rows: 2 })}
      ${field({ ...about('minutes'), attributes: html`inputmode="numeric"` })}
      ${field({ ...about('photo'), value: '', attributes: photoRules })}
      ${draft && draftPreview(request, draft)}
      ${tagBoxes(t, recipe, tags)}
      ${stepBoxes(t, recipe)}
      <div class="actions">
        <button class="button">${t.save}</button>
        <a href="${urlFor(request, recipe.isNew ? 'home' : 'Recipes@view', { pass })}">${t.cancel}</a>
      </div>
    </form>`,
  )
}

/** Names the member whose login the form needs. Without it, their new recipe could end up open to everybody. */
function memberField(request: HttpRequest, recipe: RecipeEntity): Markup | undefined {
  const adding = textField(request, '_member') ?? request.getAttribute('identity')?.id
  const id = recipe.isNew ? adding : recipe.values.owner_id
  return id ? html`<input type="hidden" name="_member" value="${id}">` : undefined
}

function whyNotSaved(request: HttpRequest, recipe: RecipeEntity): string | Markup {
  const t = textsFor(request)
  const conflict = recipe.errors.version && conflictNotice(request, recipe)
  if (!recipe.errors.owner_id) return conflict ?? t.mendForm
  return html`${t.loggedOutMeanwhile} <a href="${urlFor(request, 'login')}" target="_blank">${t.logInElsewhere}</a> ${conflict}`
}

/** After a conflict, the form has the version that is stored now. So saving it again replaces that one. */
function conflictNotice(request: HttpRequest, recipe: RecipeEntity): string | Markup {
  const t = textsFor(request)
  if (recipe.isNew) return t.deletedMeanwhile
  const url = urlFor(request, 'Recipes@view', { pass: [recipe.values.id as number] })
  return html`${t.changedMeanwhile} <a href="${url}" target="_blank">${t.seeTheirs}</a>`
}

function draftPreview(request: HttpRequest, draft: string): Markup {
  return html`
    <p class="draft hint">
      <input type="hidden" name="_draft" value="${draft}">
      <img src="${request.getAttribute('webroot')}drafts/${draft}" alt="">${textsFor(request).photoKept}
    </p>`
}

function listError(t: Texts, recipe: RecipeEntity, name: 'tags' | 'steps'): Markup | undefined {
  return recipe.errors[name] && html`<p class="error" id="${name}-error">${t.errors[name]}</p>`
}

function tagBoxes(t: Texts, recipe: RecipeEntity, tags: readonly Tag[]): Markup {
  const chosen = recipe.values.tags?.map((tag) => tag.values.id) ?? []
  const box = ({ id, label }: Tag): Markup =>
    html`<label><input type="checkbox" name="tags[_ids][]" value="${id}" ${chosen.includes(id) && 'checked'}> ${label}</label>`
  // A browser sends nothing for boxes that are not ticked, so the hidden field lets the last tag go.
  return html`<fieldset class="tags"><legend>${t.tags}</legend><input type="hidden" name="tags[_ids][]">${tags.map(box)}${listError(t, recipe, 'tags')}</fieldset>`
}

function stepBoxes(t: Texts, recipe: RecipeEntity): Markup {
  // The marshaller puts stored steps ahead of new ones.
  const filled = recipe.values.steps?.toSorted((a, b) => (a.values.position ?? 0) - (b.values.position ?? 0)) ?? []
  const steps = [...filled, ...Array<undefined>(SPARE_STEPS).fill(undefined)]
  const boxes = steps.map((step, index) => {
    const box = field({
      name: `steps[${index}][text]`,
      label: `${t.step} ${index + 1}`,
      value: step?.input('text') ?? '',
      error: step?.hasErrors && t.errors.step,
      rows: 2,
    })
    return html`${step?.isNew === false && html`<input type="hidden" name="steps[${index}][id]" value="${step.values.id}">`}${box}`
  })
  return html`
    <fieldset>
      <legend>${t.steps}</legend>
      <p class="hint">${t.stepsHint}</p>
      ${listError(t, recipe, 'steps')}
      ${boxes}
      <button class="button quiet" type="button" id="add-step" hidden>${t.addStep}</button>
    </fieldset>`
}
