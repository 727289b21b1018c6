import type { HttpRequest, HttpResponse } from '@dobos/http'
import { urlFor } from '@dobos/routing'

const TEXTS = {
  en: { title: 'The Dobos bakery', lead: 'Every request passes through the layers.', json: 'Recipes as JSON' },
  fr: { title: 'La pâtisserie Dobos', lead: 'Chaque requête traverse les couches.', json: 'Les recettes en JSON' },
}

export class PagesController {
  home(request: HttpRequest, response: HttpResponse): HttpResponse {
    const locale = request.getAttribute('locale') === 'fr' ? 'fr' : 'en'
    const { title, lead, json } = TEXTS[locale]
    const webroot = request.getAttribute('webroot')
    const inLanguage = (lang: string): string => urlFor(request, 'home', { query: { lang } })
    return response.withHtml(`<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${webroot}cake.svg">
<link rel="stylesheet" href="${webroot}site.css">
<main>
  <img src="${webroot}cake.svg" alt="" width="120" height="120">
  <h1>${title}</h1>
  <p>${lead}</p>
  <nav>
    <a href="${urlFor(request, 'Api/Recipes@index')}">${json}</a>
    <a href="${webroot}nowhere">404</a>
    <a href="${urlFor(request, 'burnt')}">500</a>
    <a href="${inLanguage('en')}" lang="en">English</a>
    <a href="${inLanguage('fr')}" lang="fr">Français</a>
  </nav>
</main>
</html>`)
  }

  burnt(): never {
    throw new Error('The cake is burnt.', { cause: new RangeError('The oven was set to 900 °C.') })
  }
}
