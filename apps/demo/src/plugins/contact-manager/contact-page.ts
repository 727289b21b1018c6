import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { localeOf } from '../../i18n/texts.ts'
import { field, formErrors } from '../../pages/fields.ts'
import { layout } from '../../pages/layout.ts'
import type { Message } from './contacts-controller.ts'

const TEXTS = {
  en: {
    title: 'Write to us',
    send: 'Send',
    sent: 'Thank you. Your message is on its way.',
    invalid: 'Nothing was sent. Please correct the marked fields.',
    failed: 'The mail could not be sent. Please try again later.',
    name: ['Your name', 'Give a name of up to 80 characters.'],
    email: ['Your email address', 'Give an address such as name@example.com.'],
    message: ['Message', 'Write a message of up to 5,000 characters.'],
  },
  fr: {
    title: 'Écrivez-nous',
    send: 'Envoyer',
    sent: 'Merci. Votre message est en route.',
    invalid: 'Rien n’a été envoyé. Veuillez corriger les champs signalés.',
    failed: 'Le message n’a pas pu partir. Veuillez réessayer plus tard.',
    name: ['Votre nom', 'Donnez un nom de 80 caractères au plus.'],
    email: ['Votre adresse électronique', 'Donnez une adresse comme nom@example.com.'],
    message: ['Message', 'Écrivez un message de 5 000 caractères au plus.'],
  },
  de: {
    title: 'Schreiben Sie uns',
    send: 'Senden',
    sent: 'Danke. Ihre Nachricht ist unterwegs.',
    invalid: 'Nichts wurde gesendet. Bitte korrigieren Sie die markierten Felder.',
    failed: 'Die Nachricht konnte nicht gesendet werden. Bitte versuchen Sie es später noch einmal.',
    name: ['Ihr Name', 'Geben Sie einen Namen mit höchstens 80 Zeichen an.'],
    email: ['Ihre E-Mail-Adresse', 'Geben Sie eine Adresse wie name@example.com an.'],
    message: ['Nachricht', 'Schreiben Sie eine Nachricht mit höchstens 5.000 Zeichen.'],
  },
} as const

export function contactPage(request: HttpRequest, entity: Message, news?: 'sent' | 'invalid' | 'failed'): Markup {
  const t = TEXTS[localeOf(request)]
  const about = (name: 'name' | 'email' | 'message') => ({
    name,
    label: t[name][0],
    value: entity.input(name),
    error: entity.errors[name] && t[name][1],
  })
  const form = html`
    <form class="sheet letter" method="post" action="${urlFor(request, 'contact')}">
      <h1>${t.title}</h1>
      ${news === 'sent' ? html`<p class="notice" role="status">${t.sent}</p>` : news && formErrors(t[news])}
      ${field({ ...about('name'), attributes: html`autocomplete="name"` })}
      ${field({ ...about('email'), attributes: html`autocomplete="email" inputmode="email"` })}
      ${field({ ...about('message'), rows: 6 })}
      <button class="button">${t.send}</button>
    </form>`
  return layout(request, t.title, form, 'contact-manager/contact.css')
}
