import { basename, join } from 'node:path'
import { cakeCallName } from '../cakephp/calls.ts'
import type { EarlyAnswer } from '../cakephp/early-answers.ts'
import { configFile, configModel } from '../cakephp/folders.ts'
import type { Listener } from '../cakephp/listeners.ts'
import type { StartUp } from '../cakephp/start-up.ts'
import type { Filter } from '../filters/filter.ts'
import type { FilterClass } from '../filters/filter-class.ts'
import { settingsOf } from '../filters/settings.ts'
import { alternatives, NULL, stringOf } from '../interpreter/values.ts'
import { descendants } from '../php/ast.ts'
import { membersOf } from '../php/classes.ts'
import type { PhpFile } from '../php/php-file.ts'
import { type Finding, sourceOf } from '../php/source.ts'
import { briefly } from '../queue/read/layer-class.ts'
import { findApplication, findClassIn, readQueue } from '../queue/read/read-queue.ts'

import type { Settings } from '../settings/settings.ts'

/** Something that the person who migrates should know, although it stopped nothing. */
export interface Warning {
  /** Null for a warning about the list as a whole. */
  file: string | null
  line: number | null
  message: string
}

/**
 * Warns of each model that was read in the place of a file, or left out. Warns too if the folder is not an
 * application's own: one above or below it also holds PHP, so the report would look complete.
 */
export function folderWarnings({ project, models, skippedModels }: StartUp): Warning[] {
  const { app, ownPlugin, version } = project
  const startFiles = ['bootstrap', ...(version === 2 ? ['core'] : [])]
  const canStart = startFiles.some((name) => configFile(app, name) ?? configModel(app, name))
  const general =
    ownPlugin !== undefined
      ? `This folder holds the plugin ${ownPlugin}. What an application sets up around it is not known.`
      : !canStart &&
        'This folder has no config/bootstrap.php, so start-up cannot be followed and filters may be missing. ' +
          "Give the application's own folder."
  return [
    ...(general ? [{ file: null, line: null, message: general }] : []),
    ...[...models].map(([file, name]) => ({
      file,
      line: 1,
      message: `There is no ${name}.php, so this model of it is read in its place. Copy the server's ${name}.php here and run again.`,
    })),
    ...skippedModels.map((file) => ({
      file,
      line: 1,
      message: 'This looks like a model to copy, and start-up does not load it, so what it registers is left out.',
    })),
  ]
}

/** Names the layers of `Application::middleware()`, which `dobos migrate filters` does not write. */
export function queueWarnings(startUp: StartUp): Warning[] {
  const { layers } = readQueue({ startUp })
  const message =
    `The middleware queue has ${layers.map(({ name }) => name).join(', ')}. These run before every filter, and are ` +
    'not in filters.ts. "dobos migrate app" migrates them too.'
  return layers[0] ? [{ file: layers[0].source.file, line: layers[0].source.line, message }] : []
}

/** Names an `Application::middleware()` that never runs, because the entry script calls the dispatcher itself. */
export function bypassedQueueWarnings({ project }: StartUp): Finding[] {
  const own = project.isCake2 || findApplication(project) ? undefined : findClassIn(project, project.mainClassFile)
  const message = 'This queue is left out, since webroot/index.php calls the dispatcher without it.'
  return membersOf(own ? [own] : [], 'method', 'middleware').map(({ file, member }) => {
    return { file: file.name, line: sourceOf(file, member).line, message }
  })
}

/** Names the calls that write settings in a file of start-up, but in a function that it was not seen to call. */
export function unfollowedSettingWarnings({ state }: StartUp): Finding[] {
  const files = [...state.reached].filter((part) => 'root' in part)
  return files.flatMap((file) =>
    descendants(file.root)
      .filter((node) => /^configure::(write|load)$/.test(cakeCallName(node) ?? '') && !state.reached.has(node))
      .map((node) => {
        const { php, line } = sourceOf(file, node)
        const message = `Cannot see whether start-up runs ${briefly(php)}. If it does, add what it sets to settings.ts.`
        return { file: file.name, line, message }
      }),
  )
}

/** Warns of an application that is served below a path, since the new one's routes start at the root. */
export function baseWarnings(settings: Settings): Finding[] {
  const base = settings.valueOf('App.base')
  const path = stringOf(base)?.replace(/\/$/, '')
  const message = `CakePHP's routes start at ${path}, and those of the new project at /. Export a Server with this "base".`
  return path ? [{ file: base.source.file, line: base.source.line, message }] : []
}

/** Names the code of start-up that deals with a request, which `dobos migrate filters` does not write. */
export function earlyAnswerWarnings(answers: EarlyAnswer[]): Finding[] {
  const message = 'This sends a header or may end the request before any filter runs. It is not in filters.ts.'
  return answers.map(({ source: { file, line } }) => ({ file, line, message }))
}

/** Names each listener that is not written. */
export function listenerWarnings(listeners: Listener[]): Finding[] {
  return listeners.map(({ name, events, isAttached, source: { file, line } }) => {
    const subject = `${name.replace(/^a /, 'A ')} listens to ${events.join(', ') || 'events that are not known'}`
    const state = isAttached ? 'so it is not written' : 'and nothing was seen to attach it, so it is not written'
    return { file, line, message: `${subject} without being a filter, ${state}. Port it as a callable or a layer.` }
  })
}

/** Names each class in a `Middleware` folder that neither the new code nor its report mentions. */
export function unusedMiddlewareWarnings({ project, plugins, replaced }: StartUp, mentions: string): Finding[] {
  const own = plugins.flatMap(({ name, folder }) => (replaced.includes(name) ? [] : (folder ?? [])))
  const words = new Set(mentions.match(/\w+Middleware\b/g))
  return [...new Set([project.app, ...own])]
    .filter((folder) => !/(^|\/)vendors?\//i.test(project.nameOf(folder)))
    .flatMap((folder) => project.filesIn(join(folder, 'src', 'Middleware')))
    .flatMap((path) => {
      const name = basename(path, '.php')
      if (!name.endsWith('Middleware') || words.has(name) || /^(Abstract|Base)/.test(name)) return []
      const message = `${name} was not seen in any queue or route, so it is not written. If it is in use, port it by hand.`
      return { file: project.nameOf(path), line: 1, message }
    })
}

/** Names each filter class that nothing registers. */
export function unregisteredWarnings(classes: FilterClass[]): Finding[] {
  return classes.map(({ name, at: { file, line } }) => ({
    file,
    line,
    message: `${name} is a filter class that nothing here registers. filters.ts exports it, but does not add it.`,
  }))
}

/** Warns of each built-in filter that has no filter in Dobos, since the application would start without it. */
export function omissionWarnings(filters: Filter[]): Finding[] {
  return filters.flatMap(({ name, builtIn, source: { file, line } }) => {
    if (!builtIn || builtIn.filter) return []
    return {
      file,
      line,
      message: `${name} is left out of filters.ts. Add ${builtIn.replacement} to the queue instead.`,
    }
  })
}

/** Warns of each `preg:` pattern, since only @dobos/dispatcher-filter knows which it can translate. */
export function patternWarnings(filters: Filter[]): Finding[] {
  return filters
    .filter((filter) =>
      alternatives(settingsOf(filter).for ?? NULL).some(({ value }) => stringOf(value)?.startsWith('preg:')),
    )
    .map(({ name, source: { file, line } }) => ({
      file,
      line,
      message: `${name}'s pattern is copied unchecked. If it cannot be translated, createFilters() throws and names the construct.`,
    }))
}

/** Warns of each file whose encoding was guessed, if any of the guessed characters are in the written text. */
export function encodingWarnings(files: PhpFile[], written: string): Finding[] {
  const isInOutput = (line: string): boolean => {
    const code = line.replace(/('[^']*'|"[^"]*")|^\s*\*.*|\/\/.*|#.*|\/\*.*?(?:\*\/|$)/g, '$1')
    const words = (code.match(/[\w\P{ASCII}]+/gu) ?? []).filter((word) => /\P{ASCII}/u.test(word))
    return [line.trim(), ...words].some((part) => written.includes(part))
  }
  const message =
    'This is not UTF-8, so it is read as Windows-1252 (Latin-1). If the file has another encoding, the text ' +
    'that is carried over is wrong: convert the file to UTF-8 and run again.'
  return files.flatMap(({ name, text, guessedLines }) => {
    const lines = text.split('\n')
    const line = guessedLines.find((number) => isInOutput(lines[number - 1] ?? ''))
    return line === undefined ? [] : { file: name, line, message }
  })
}
