import { isFilter } from '../cakephp/listeners.ts'
import type { StartUp } from '../cakephp/start-up.ts'
import { inheritanceOf } from '../php/classes.ts'
import { formatLocation } from '../php/source.ts'
import type { Filter } from './filter.ts'
import { type FilterClass, readClass } from './filter-class.ts'

/** Reads the filter classes that nothing registers or extends. A plugin leaves that to the application that uses it. */
export function readUnregistered(startUp: StartUp, filters: Filter[]): FilterClass[] {
  const { project } = startUp
  const registered = new Set(
    filters.flatMap(({ filterClass }) => (filterClass ? formatLocation(filterClass.at) + filterClass.name : [])),
  )
  const classes = project.loaded
    .filter(({ name }) => !/(^|\/)vendors?\//i.test(name) && !project.isTemplate(name))
    .filter(({ name }) => !startUp.replaced.some((plugin) => name.includes(`/${plugin}/`)))
    .filter((file) => project.candidates.includes(file) || /(^|\/)Routing\/Filter\//.test(file.name))
    .flatMap((file) => file.classes.map((node) => ({ file, node })))
    .filter((one) => one.node.kind === 'class' && one.node.name && isFilter(startUp, one))
  const parents = new Set(classes.flatMap((one) => inheritanceOf(project, one).chain.slice(1)).map(({ node }) => node))
  return classes
    .filter(({ node }) => !node.isAbstract && !parents.has(node))
    .map((one) => readClass(startUp, one, project.isCake2 ? 2 : 3, []))
    .filter(({ at, name }) => !registered.has(formatLocation(at) + name))
}
