import type { Project } from '../../cakephp/project.ts'
import type { State } from '../../interpreter/state.ts'
import {
  array,
  type Code,
  type Entry,
  entriesOf,
  type Guard,
  NULL,
  numberOf,
  simplifyGuards,
  stringOf,
  unknown,
  type Value,
} from '../../interpreter/values.ts'
import { isOfClass } from './layer-class.ts'

/** A place in the queue where code that could not be followed may add layers. */
export interface Gap {
  name: string
  reason: string
}

/** The contents of one `MiddlewareQueue`. They are kept in the interpreter's state, so each branch has its own. */
export class QueueState {
  readonly #project: Project
  readonly #state: State
  readonly #slot: string
  readonly #gaps: Map<Value, Gap>
  /** The list that its constructor was given. */
  readonly #initial: Value

  constructor(project: Project, state: State, slot: string, gaps: Map<Value, Gap>, queue: Value) {
    this.#project = project
    this.#state = state
    this.#slot = slot
    this.#gaps = gaps
    this.#initial = (queue.kind === 'object' && queue.args[0]) || NULL
  }

  /** The layers that the queue may hold in the current branch, with the guards that are still open. */
  get entries(): Entry[] {
    const met = this.#state.guards
    const isOpen = ({ condition }: Guard): boolean => !met.some((guard) => guard.condition === condition)
    return entriesOf(this.#state.slots.get(this.#slot) ?? this.#initial).flatMap((entry) => {
      const guards = simplifyGuards([...met, ...entry.guards])?.filter(isOpen)
      return guards ? [{ ...entry, guards }] : []
    })
  }

  /** Replaces the contents. */
  store(entries: Entry[], source: Code): void {
    const numbered = entries.map((entry, key) => ({ ...entry, key }))
    this.#state.slots.set(this.#slot, array(numbered, source))
  }

  /** Appends a layer that stands for unknown ones. */
  addGap(gap: Gap, source: Code): void {
    const value = unknown(source)
    this.#gaps.set(value, gap)
    this.#insert(Infinity, value, source)
  }

  /** Applies one of the methods that add layers. Its name is in lower case. */
  apply(method: string, first: Value, second: Value, source: Code): void {
    const index = method === 'insertat' ? numberOf(first) : undefined
    const target = method === 'insertat' ? undefined : stringOf(first)
    if (!method.startsWith('insert')) this.#insert(method === 'prepend' ? 0 : Infinity, first, source)
    else if (index !== undefined) this.#insertAt(index, second, source)
    else if (target !== undefined) this.#insertBeside(target, method === 'insertafter', second, source)
    else this.#insertSomewhere(`Only running the PHP would tell what ${first.source.php} is.`, second, source)
  }

  #insert(index: number, layers: Value, source: Code): void {
    this.store(this.entries.toSpliced(index, 0, ...entriesOf(layers)), source)
  }

  #insertAt(index: number, layer: Value, source: Code): void {
    const counted = index < 0 ? this.entries.slice(index) : this.entries.slice(0, index)
    if (this.#forkOn(counted, () => this.#insertAt(index, layer, source))) return
    this.#insert(index, layer, source)
  }

  #insertBeside(target: string, isAfter: boolean, layer: Value, source: Code): void {
    const { entries } = this
    const index = entries.findIndex(({ value }) => isOfClass(this.#project, value, target))
    if (index !== -1) {
      const retry = (): void => this.#insertBeside(target, isAfter, layer, source)
      if (!this.#forkOn(entries.slice(index, index + 1), retry))
        this.#insert(isAfter ? index + 1 : index, layer, source)
    } else if (isAfter) {
      this.#insert(Infinity, layer, source)
    } else {
      this.#insertSomewhere(`It goes before ${target}, which was not found in the queue.`, layer, source)
    }
  }

  /** A guard in the wrong place may let requests through, so the layer waits behind a gap until someone moves it. */
  #insertSomewhere(reason: string, layer: Value, source: Code): void {
    this.addGap({ name: 'the place of the next layer', reason }, source)
    this.#insert(Infinity, layer, source)
  }

  /** If one of these layers is conditional, does the work for both outcomes of its condition, and returns true. */
  #forkOn(entries: Entry[], work: () => void): boolean {
    const [guard] = entries.flatMap(({ guards }) => guards)
    if (guard) this.#state.fork(guard.condition, work, work)
    return guard !== undefined
  }
}
