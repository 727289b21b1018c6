import type { Layer } from '@dobos/http'
import { describeLayers, isTarget } from './layer.ts'

/** Throws one error that lists every broken `order`. */
export function checkOrder(layers: readonly Layer[]): void {
  const problems = layers.flatMap(({ name, middleware }, index) => {
    const { before = [], after = [], requires = [] } = (typeof middleware === 'object' && middleware.order) || {}
    const isEarlier = (other: string): boolean => layers.slice(0, index).some((layer) => isTarget(layer, other))
    const isLater = (other: string): boolean => layers.slice(index + 1).some((layer) => isTarget(layer, other))
    return [
      ...requires
        .filter((other) => !isEarlier(other) && !isLater(other))
        .map((other) => `"${name}" requires "${other}"`),
      ...before.filter(isEarlier).map((other) => `"${name}" must come before "${other}"`),
      ...after
        .filter((other) => isLater(other) && !isEarlier(other))
        .map((other) => `"${name}" must come after "${other}"`),
    ]
  })
  if (problems.length > 0) throw new Error(`${problems.join('; ')}: ${describeLayers(layers)}.`)
}
