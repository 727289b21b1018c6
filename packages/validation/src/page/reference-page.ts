import { html, type Markup } from '@dobos/http'
import { lookUp } from '../json-schema.ts'
import type { Content, OpenApiDocument, Operation, ResponseObject, SecurityScheme } from '../openapi/document.ts'
import { fieldList, schemaAnchor, schemaView, textOf } from './schema-view.ts'

interface Entry {
  readonly anchor: string
  readonly method: string
  readonly path: string
  readonly operation: Operation
}

const PLACES = { path: 'Path', query: 'Query', header: 'Headers' }

/** Renders a document as one HTML page. Every text in it is escaped, and it needs no script. */
export function referencePage(document: OpenApiDocument): string {
  const { info, servers = [], components } = document
  const groups = groupOperations(document)
  const schemas = Object.entries(components.schemas).sort(([a], [b]) => a.localeCompare(b, 'en'))
  const gaps = document['x-undescribed'] ?? []
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${info.title}: API reference</title>
<link rel="stylesheet" href="?format=css">
<header>
<h1>${info.title} <small>version ${info.version}</small></h1>
${textOf(info.summary)}${textOf(info.description)}
${servers.map(({ url, description }) => html`<p class="text">Served at <code>${url}</code> ${description}</p>`)}
<p><a href="?format=json">OpenAPI ${document.openapi} document</a></p>
</header>
<nav aria-label="Operations">${groups.map(([name, entries]) => html`<h2>${name}</h2><ul>${entries.map(navigationItem)}</ul>`)}
${schemas.length > 0 && html`<h2><a href="#schemas">Schemas</a></h2>`}</nav>
<main>
${gaps.length > 0 && html`<aside><h2>Not described in full</h2><ul>${gaps.map((gap) => html`<li>${gap}</li>`)}</ul></aside>`}
${groups.length === 0 && html`<p class="text">This API has no routes yet.</p>`}
${groups.map(([name, entries]) => html`<h2>${name}</h2>${entries.map((entry) => operationView(entry, document))}`)}
${schemas.length > 0 && html`<h2 id="schemas">Schemas</h2>`}
${schemas.map(([name, schema]) => html`<section id="${schemaAnchor(name)}"><h3>${name}</h3>${schemaView(schema)}</section>`)}
</main>
</html>
`.toString()
}

/** Groups operations by their first tag, or else by the first word of their path that says more than "API". */
function groupOperations({ paths }: OpenApiDocument): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>()
  for (const [path, item] of Object.entries(paths)) {
    const word = decodeURI(path)
      .split('/')
      .find((segment) => !/^(?:|api|v\d+|.*\{.*)$/i.test(segment))
    for (const [method, operation] of Object.entries(item)) {
      const name = operation.tags?.[0] ?? (word ? word.charAt(0).toUpperCase() + word.slice(1) : 'General')
      const entry = { anchor: `${method}-${path.replace(/\{/g, ':').replace(/\}/g, '')}`, method, path, operation }
      groups.set(name, [...(groups.get(name) ?? []), entry])
    }
  }
  return [...groups]
}

function signature({ method, path }: Entry): Markup {
  return html`<span class="method ${method}">${method.toUpperCase()}</span> <code>${path}</code>`
}

function navigationItem(entry: Entry): Markup {
  return html`<li><a href="#${entry.anchor}">${signature(entry)}</a></li>`
}

function operationView(entry: Entry, document: OpenApiDocument): Markup {
  const { summary, description, deprecated, servers = [], parameters = [], requestBody, responses } = entry.operation
  const places = Object.entries(PLACES).map(([place, title]) => {
    const list = fieldList(parameters.filter((parameter) => parameter.in === place))
    return list && html`<h4>${title}</h4>${list}`
  })
  return html`<section id="${entry.anchor}">
<h3>${signature(entry)}${deprecated && html` <span class="required">deprecated</span>`}</h3>
${summary && html`<p class="summary">${summary}</p>`}${textOf(description)}
${servers.map(({ url }) => html`<p class="text">Only at <code>${url}</code></p>`)}
${credentialsView(entry.operation, document)}${places}
${requestBody && html`<h4>Body${!requestBody.required && ', optional'}</h4>${contentView(requestBody.content)}`}
<h4>Responses</h4>
<ul class="responses">${Object.entries(responses)
    .sort()
    .map(([status, one]) => responseView(status, one, document))}</ul>
</section>`
}

function credentialsView({ security = [] }: Operation, { components }: OpenApiDocument): Markup | false {
  const choices = security.map((requirement) => {
    const schemes = Object.keys(requirement).map((name) => components.securitySchemes[name] as SecurityScheme)
    return schemes.map(describeScheme).join(' and ') || 'none, for some requests'
  })
  return choices.length > 0 && html`<h4>Credentials</h4><p class="text">Send ${choices.join(', or ')}.</p>`
}

function describeScheme({ type, scheme, bearerFormat = 'token', name, in: place }: SecurityScheme): string {
  if (type === 'apiKey') return `the ${place === 'query' ? 'query field' : place} ${name}`
  if (scheme === 'bearer') return `a bearer ${bearerFormat}`
  return scheme === 'basic' ? 'a name and password by HTTP Basic' : `${scheme ?? type} credentials`
}

function contentView(content: Content): Markup[] {
  // Media types that share a schema are shown once.
  const bySchema = new Map<string, string[]>()
  for (const [type, { schema = {} }] of Object.entries(content)) {
    const key = JSON.stringify(schema)
    bySchema.set(key, [...(bySchema.get(key) ?? []), type])
  }
  return Array.from(bySchema, ([key, types]) => {
    const label = types[0] !== '*/*' && html`<p class="media">${types.join(', ')}</p>`
    return html`${label}${key !== '{}' && schemaView(JSON.parse(key))}`
  })
}

function responseView(status: string, given: Operation['responses'][string], document: OpenApiDocument): Markup {
  const isShared = '$ref' in given
  const { description, content = {} } = isShared ? (lookUp(document, given.$ref) as unknown as ResponseObject) : given
  const kind = /^[23]/.test(status) ? 'good' : 'bad'
  const heading = html`<code class="status ${kind}">${status}</code> ${description}`
  if (!isShared) return html`<li><p>${heading}</p>${contentView(content)}</li>`
  return html`<li><details><summary>${heading}</summary>${contentView(content)}</details></li>`
}
