import type { Router } from '@dobos/routing'

export type Endpoint = ReturnType<Router['endpoints']>['endpoints'][number]

/** One of the paths that a route answers, as OpenAPI writes it. */
export interface PathForm {
  readonly path: string
  /** The names of its placeholders, in order. */
  readonly names: readonly string[]
  /** The name that stands for the route's `/*` or `/**`, if this form has it. */
  readonly tailName?: string
}

/** Lists the paths of a route, the longest first. OpenAPI has no optional placeholder, so each makes another path. */
export function pathFormsOf({ definition, fixedValues }: Endpoint): PathForm[] {
  const { template, patterns, defaults } = definition
  const isFixed = (name: string): boolean => Object.hasOwn(fixedValues, name)
  const isOptional = (name: string): boolean =>
    !isFixed(name) && (template.optional.includes(name) || (patterns.has(name) && Object.hasOwn(defaults, name)))

  let forms: PathForm[] = [{ path: '', names: [] }]
  for (const { literals, names } of template.segments) {
    const pieces = literals.map((literal, index) => {
      const name = names[index]
      return encode(literal) + (name === undefined ? '' : isFixed(name) ? encode(fixedValues[name] ?? '') : `{${name}}`)
    })
    const text = pieces.join('')
    const open = names.filter((name) => !isFixed(name))
    const canBeLeftOut = names.length === 1 && literals.join('') === '' && isOptional(names[0] as string)
    forms = forms.flatMap((form) => {
      const longer = { path: `${form.path}/${text}`, names: [...form.names, ...open] }
      return canBeLeftOut ? [longer, form] : [longer]
    })
  }
  // The tail of a fallback holds the action's positional arguments, which most actions do not have.
  if (template.tail && Object.keys(fixedValues).length === 0) {
    const tailName = template.names.includes('rest') ? 'rest_' : 'rest'
    const [{ path, names }] = forms as [PathForm]
    forms = [{ path: `${path}/{${tailName}}`, names: [...names, tailName], tailName }, ...forms]
  }
  // Of `/{year}` and `/{month}`, which `/{year?}/{month?}` gives, a URL always means the first.
  return forms
    .filter((form, index) => forms.findIndex(({ path }) => shapeOf(path) === shapeOf(form.path)) === index)
    .map((form) => ({ ...form, path: form.path || '/' }))
}

/** Gives a path without the names of its placeholders. OpenAPI counts paths of one shape as the same. */
export function shapeOf(path: string): string {
  return path.replace(/\{[^}]*\}/g, '{}')
}

function encode(text: string): string {
  return text.replace(/[^\w.~!$&'()*+,;=:@-]+/gu, encodeURIComponent)
}
