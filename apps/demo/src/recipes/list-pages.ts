import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { localeOf, textsFor } from '../i18n/texts.ts'
import { layout } from '../pages/layout.ts'
import type { Recipe } from './queries.ts'
import { facts, photoUrl } from './recipe-page.ts'

export interface ListState {
  recipes: readonly Recipe[]
  page: number
  pageCount: number
}

export function listPage(request: HttpRequest, list: ListState, revision: number): Markup {
  const t = textsFor(request)
  const events = urlFor(request, 'events', { query: { page: list.page, revision, lang: localeOf(request) } })
  return layout(
    request,
    t.recipes,
    html`
    <header class="lead">
      <div><h1>${t.headline}</h1><p>${t.intro}</p></div>
      <a class="button" href="${urlFor(request, 'Recipes@form')}">${t.addRecipe}</a>
    </header>
    <div data-events="${events}">${recipeList(request, list)}</div>`,
  )
}

/** The part of the page that a live update replaces. */
export function recipeList(request: HttpRequest, { recipes, page, pageCount }: ListState): Markup {
  const t = textsFor(request)
  if (recipes.length === 0) return html`<p>${t.noRecipes}</p>`
  const card = (recipe: Recipe): Markup => html`
    <li class="card">
      <img src="${photoUrl(request, recipe)}" alt="" loading="lazy">
      <h2>${link(request, recipe)}</h2>
      <p>${recipe.summary}</p>
      ${facts(request, recipe)}
    </li>`
  const urlOf = (page: number): string => urlFor(request, 'home', { query: { page } })
  const pager = html`
    <nav class="pager" aria-label="${t.pages}">
      ${page > 1 && html`<a rel="prev" href="${urlOf(page - 1)}">${t.previous}</a>`}
      <span>${t.pageOf(page, pageCount)}</span>
      ${page < pageCount && html`<a rel="next" href="${urlOf(page + 1)}">${t.next}</a>`}
    </nav>`
  return html`<ul class="cards">${recipes.map(card)}</ul>${pageCount > 1 && pager}`
}

export function menuPage(request: HttpRequest, recipes: readonly Recipe[]): Markup {
  const t = textsFor(request)
  const time = new Date().toLocaleTimeString(localeOf(request), { timeZoneName: 'short' })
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

function link(request: HttpRequest, { id, title }: Recipe): Markup {
  return html`<a href="${urlFor(request, 'Recipes@view', { pass: [id] })}">${title}</a>`
}
