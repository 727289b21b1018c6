import { attempt, create, list, type Mapping, refuseCalls, textOf, textsOf, unclear } from './php-layer.ts'

const TAG = /^[a-z]{2,3}([_-][a-z\d]{2,8})*$/i

/** Replaces `LocaleSelectorMiddleware`. */
export const mapLocaleSelector: Mapping = ({ migration, module, argument, calls, warn }) => {
  refuseCalls(calls)
  const given = argument(0, 'locales')
  const locales = textsOf(given)
  if (locales.length === 0) return { by: 'nothing, since it accepts no locale', layers: [] }
  if (!locales.every((locale) => locale === '*' || TAG.test(locale))) throw unclear(given.source)
  const fallback = attempt(() => textOf(migration.settings.valueOf('App.defaultLocale'))) ?? ''
  warn(
    'The locale is now in the attribute "locale". A visitor\'s second choice counts too, "en" finds "en_US", and ' +
      'responses get Content-Language and Vary.',
  )
  const layer = create(
    module,
    '@dobos/locale-selector',
    'LocaleSelectorMiddleware',
    `locales: ${migration.settings.expression(given)?.code ?? list(locales)}`,
    `default: '${TAG.test(fallback) ? fallback : 'en_US'}'`,
  )
  return { by: 'LocaleSelectorMiddleware of @dobos/locale-selector', layers: [layer] }
}
