import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isFolder } from '../../cakephp/folders.ts'
import { STRING_FUNCTIONS } from '../library/strings.ts'
import { concatenate } from '../model/conversions.ts'
import { type Expression, literal, literalText } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is } from '../model/types.ts'

const FOLDERS = ['Locale', 'src/Locale', 'resources/locales']

/** `__()`, in an application that has no translations, where it only fills in its arguments. */
export function translateText([text = refuse(), ...values]: Expression[], scope: Scope): Expression {
  const { app, plugins, loaded } = scope.unit.module.application.project
  const folders = [app, ...plugins.values()].flatMap((top) => FOLDERS.map((name) => join(top, name))).filter(isFolder)
  const hasCatalog = (folder: string): boolean =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).some((name) => /\.[pm]o$/.test(name))
  if (folders.some(hasCatalog) || loaded.some((file) => /I18n::(config|(set)?translator)\(/i.test(file.text)))
    refuse("needs the application's translations")
  if (values.length === 0)
    return is(text.type, 'string') && (scope.version === 2 || !/[{']/.test(String(text.constant ?? '{')))
      ? text
      : refuse()
  // ICU formats a number by the locale, and reads a quote as an escape.
  if (!values.every(({ type }) => is(type, 'string'))) refuse('fills in what may be no string')
  if (scope.version === 2) return STRING_FUNCTIONS.sprintf?.([text, ...values], scope) ?? refuse()
  const parts = literalText(text).split(/\{(\d)\}/)
  if (parts.some((part) => /[{}']/.test(part))) refuse('has a format that is not translated')
  return concatenate(parts.map((part, at) => (at % 2 === 0 ? literal(part) : (values[Number(part)] ?? refuse()))))
}
