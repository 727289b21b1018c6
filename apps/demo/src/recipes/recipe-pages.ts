import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { layout } from '../pages/layout.ts'
import type { Recipe, WholeRecipe } from './recipe-book.ts'

export function photoUrl(request: HttpRequest, { photo }: { photo?: string | null }): string {
  return request.getAttribute('webroot') + (photo ? `photos/${photo}` : 'plate.svg')
}

function facts(request: HttpRequest, { minutes, tags }: Recipe): Markup {
  const time = minutes && html`<li class="time">${textsFor(request).duration(minutes)}</li>`
  return html`<ul class="facts">${time}${tags.map(({ label }) => html`<li>${label}</li>`)}</ul>`
}

function link(request: HttpRequest, { id, title }: Recipe): Markup {
  return html`<a href="${urlFor(request, 'Recipes@view', { pass: [id] })}">${title}</a>`
}

export function listPage(request: HttpRequest, recipes: readonly Recipe[]): Markup {
  const t = textsFor(request)
  const card = (recipe: Recipe): Markup => html`
    <li class="card">
      <img src="${photoUrl(request, recipe)}" alt="" loading="lazy">
      <h2>${link(request, recipe)}</h2>
      <p>${recipe.summary}</p>
      ${facts(request, recipe)}
    </li>`
  return layout(
    request,
    t.recipes,
    html`
    <header class="lead">
      <div><h1>${t.headline}</h1><p>${t.intro}</p></div>
      <a class="button" href="${urlFor(request, 'Recipes@form')}">${t.addRecipe}</a>
    </header>
    ${recipes.length === 0 ? html`<p>${t.noRecipes}</p>` : html`<ul class="cards">${recipes.map(card)}</ul>`}`,
  )
}

export function recipePage(request: HttpRequest, recipe: WholeRecipe): Markup {
  const t = textsFor(request)
  const pass = [recipe.id]
  return layout(
    request,
    recipe.title,
    html`
    <article class="recipe">
      <img src="${photoUrl(request, recipe)}" alt="">
      <div>
        <h1>${recipe.title}</h1>
        <p>${recipe.summary}</p>
        ${facts(request, recipe)}
        ${recipe.steps.length > 0 && html`<h2>${t.steps}</h2><ol>${recipe.steps.map(({ text }) => html`<li>${text}</li>`)}</ol>`}
        <div class="actions">
          <a class="button" href="${urlFor(request, 'Recipes@form', { pass })}">${t.edit}</a>
          <details>
            <summary class="button quiet">${t.delete}</summary>
            <form method="post" action="${urlFor(request, 'Recipes@delete', { pass, method: 'DELETE' })}">
              <button class="button" name="_method" value="DELETE">${t.confirmDelete}</button>
            </form>
          </details>
        </div>
      </div>
    </article>`,
  )
}

export function menuPage(request: HttpRequest, recipes: readonly Recipe[]): Markup {
  const t = textsFor(request)
  const time = new Date().toLocaleTimeString(request.getAttribute('locale'), { timeZoneName: 'short' })
  return layout(
    request,
    t.menu,
    html`
    <section class="sheet menu">
      <h1>${t.menu}</h1>
      <ul>${recipes.map((recipe) => html`<li><h2>${link(request, recipe)}</h2><p>${recipe.summary}</p></li>`)}</ul>
      <p class="hint">${t.printedAt(time)}</p>
    </section>`,
  )
}
