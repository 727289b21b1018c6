import type { Node } from '../../php/ast.ts'
import type { PhpFile } from '../../php/php-file.ts'
import { formatLocation, type Source, sourceOf } from '../../php/source.ts'

/** Stops the translation of a method. Its message completes a sentence whose subject is the construct. */
export class Refusal extends Error {
  construct: Source | undefined

  /** The sentence for the report and the stub's comment. */
  get reason(): string {
    if (!this.construct) return `It ${this.message}.`
    const php = this.construct.php.replace(/\s+/g, ' ')
    return `${php.length > 70 ? `${php.slice(0, 69)}…` : php} (${formatLocation(this.construct)}) ${this.message}.`
  }
}

/** Gives up on the construct that is being translated. */
export function refuse(why = 'has no translation'): never {
  throw new Refusal(why)
}

/** Runs the translation of a node, which a refusal then names unless it names one further in. */
export function blaming<Result>(file: PhpFile, node: Node, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof Refusal) error.construct ??= sourceOf(file, node)
    throw error
  }
}

/** Returns the result of some work, or its refusal. */
export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work()
  } catch (error) {
    // One odd method must not stop the migration of all the others.
    return error instanceof Refusal ? error : new Refusal(`made the translator fail: ${(error as Error).message}`)
  }
}
