import type { HttpRequest } from '@dobos/http'
import { de } from './de.ts'
import { en } from './en.ts'
import { fr } from './fr.ts'

export type Texts = typeof en

export const TEXTS = { en, fr, de }
export type Locale = keyof typeof TEXTS
export const LOCALES = Object.keys(TEXTS) as Locale[]

export function localeOf(request: HttpRequest): Locale {
  return LOCALES.find((locale) => locale === request.getAttribute('locale')) ?? 'en'
}

export function textsFor(request: HttpRequest): Texts {
  return TEXTS[localeOf(request)]
}
