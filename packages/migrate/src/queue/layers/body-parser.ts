import { quote } from '../../emit/syntax.ts'
import { NULL } from '../../interpreter/values.ts'
import type { Module } from '../../translate/index.ts'
import { create, flagOf, type Mapping, object, optionsOf, textsOf, unclear } from './php-layer.ts'

const WITHOUT_JSON = ["'application/json': false", "'+json': false"]

/** Replaces `BodyParserMiddleware`. A type that it cannot parse yet goes to PHP, and the others are not held up. */
export const mapBodyParser: Mapping = ({ module, argument, calls, source, warn }) => {
  const options = optionsOf(argument(0, 'options'))
  const parsers = flagOf(options.get('json'), true) ? [] : [...WITHOUT_JSON]
  const own = flagOf(options.get('xml'), false) ? [{ types: ['application/xml', 'text/xml'], source }] : []
  for (const { method, given, source } of calls) {
    if (method === 'addparser') own.push({ types: textsOf(given[0]?.value ?? NULL), source })
    else if (method !== 'setmethods') throw unclear(source)
  }
  const types = new Map(own.flatMap(({ types, source }) => types.map((type) => [type.toLowerCase(), source] as const)))
  if ([...types.keys()].some((type) => !/^[\w.-]+\/[\w.+-]+$/.test(type))) throw unclear(source)

  const kept = parsers.filter((parser) => ![...types.keys()].some((type) => parser.startsWith(quote(type))))
  for (const [type, at] of types) {
    kept.push(`${quote(type)}: () => ${module.stub(`the parser of ${type}`, at, 'Dobos has no parser for this type.')}`)
  }
  if (options.has('methods') || calls.some(({ method }) => method === 'setmethods')) {
    warn('BodyParserMiddleware now parses the body of any method. To limit that, push it with "when".')
  }
  const layer = create(
    module,
    '@dobos/body-parser',
    'BodyParserMiddleware',
    kept.length > 0 && `parsers: ${object(kept)}`,
  )
  return { by: 'BodyParserMiddleware of @dobos/body-parser', layers: [layer] }
}

/** Writes the layer for what happens before CakePHP's queue: PHP parses forms, and `_method` or a header replaces the method. */
export function writeFormParser(module: Module, withJson: boolean): string[] {
  const parsers = !withJson && `parsers: ${object(WITHOUT_JSON)}`
  const method = ['methodOverride: true', "methodHeader: 'X-HTTP-Method-Override'"]
  return create(module, '@dobos/body-parser', 'BodyParserMiddleware', ...method, parsers)
}
