import { alternatives, isNull, stringOf } from '../../interpreter/values.ts'
import type { Migration } from '../../project/part.ts'
import { create, list, type Mapping, refuseCalls, textsOf, unclear } from './php-layer.ts'

const DEFAULT = 'App.defaultLocale'
const TAG = /^[a-z]{2,3}([_-][a-z\d]{2,8})*$/i

/** Replaces `LocaleSelectorMiddleware`. */
export const mapLocaleSelector: Mapping = ({ migration, module, argument, calls, warn }) => {
  refuseCalls(calls)
  const given = argument(0, 'locales')
  const locales = textsOf(given)
  if (locales.length === 0) return { by: 'nothing, since it accepts no locale', layers: [] }
  if (!locales.every((locale) => locale === '*' || TAG.test(locale))) throw unclear(given.source)
  warn(
    'The locale is now in the attribute "locale". A visitor\'s second choice counts too, "en" finds "en_US", and ' +
      'responses get Content-Language and Vary.',
  )
  const layer = create(
    module,
    '@dobos/locale-selector',
    'LocaleSelectorMiddleware',
    `locales: ${migration.settings.expression(given)?.code ?? list(locales)}`,
    `default: ${writeDefault(migration)}`,
  )
  return { by: 'LocaleSelectorMiddleware of @dobos/locale-selector', layers: [layer] }
}

function writeDefault({ settings }: Migration): string {
  const setting = isNull(settings.valueOf(DEFAULT)) ? undefined : settings.read(DEFAULT)
  const isText = setting && alternatives(setting.value).every(({ value }) => stringOf(value) !== undefined)
  return isText ? setting.code : "'en_US'"
}
