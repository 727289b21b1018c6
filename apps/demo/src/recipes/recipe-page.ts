import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { layout } from '../pages/layout.ts'
import type { Recipe, WholeRecipe } from './queries.ts'
import { mayChange } from './recipe-book.ts'

export function recipePage(request: HttpRequest, recipe: WholeRecipe): Markup {
  const t = textsFor(request)
  return layout(
    request,
    recipe.title,
    html`
    <article class="recipe">
      <img src="${photoUrl(request, recipe)}" alt="">
      <div>
        <h1>${recipe.title}</h1>
        ${recipe.owner !== null && html`<div class="hint">${t.addedBy} <bdi>${recipe.owner}</bdi></div>`}
        <p>${recipe.summary}</p>
        ${facts(request, recipe)}
        ${recipe.steps.length > 0 && html`<h2>${t.steps}</h2><ol>${recipe.steps.map(({ text }) => html`<li>${text}</li>`)}</ol>`}
        ${mayChange(request.getAttribute('identity'), recipe) && actions(request, recipe)}
      </div>
    </article>`,
  )
}

export function photoUrl(request: HttpRequest, { photo }: Recipe): string {
  return request.getAttribute('webroot') + (photo ? `photos/${photo}` : 'plate.svg')
}

export function facts(request: HttpRequest, { minutes, tags }: Recipe): Markup {
  const time = minutes && html`<li class="time">${textsFor(request).duration(minutes)}</li>`
  return html`<ul class="facts">${time}${tags.map(({ label }) => html`<li>${label}</li>`)}</ul>`
}

function actions(request: HttpRequest, { id }: Recipe): Markup {
  const t = textsFor(request)
  return html`
    <div class="actions">
      <a class="button" href="${urlFor(request, 'Recipes@form', { pass: [id] })}">${t.edit}</a>
      <details>
        <summary class="button quiet">${t.delete}</summary>
        <form method="post" action="${urlFor(request, 'Recipes@delete', { pass: [id], method: 'DELETE' })}">
          <button class="button" name="_method" value="DELETE">${t.confirmDelete}</button>
        </form>
      </details>
    </div>`
}
