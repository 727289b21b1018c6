export type Row = Record<string, unknown>

/** How far associations, and copies of raw input, may nest. */
export const MAX_DEPTH = 32

export function isRow(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === ''
}

export function own<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined
}

/** PHP and some form encoders cannot tell an empty list from an empty record. */
export function asRow(value: unknown): Row | undefined {
  if (Array.isArray(value)) return value.length === 0 ? {} : undefined
  return isRow(value) ? value : undefined
}

/** A form's list arrives as an object when its indexes have gaps or are names. */
export function asList(value: unknown): unknown[] | undefined {
  return Array.isArray(value) || isRow(value) ? Object.values(value) : undefined
}

export function rowsOf(value: unknown): Row[] {
  return (asList(value) ?? []).map(asRow).filter((row) => row !== undefined)
}

/** A shallow copy without what is undefined, and with the fields that were wrapped in `alias`. */
export function fieldsOf(row: Row, alias?: string): Row {
  const wrapped = alias === undefined ? undefined : asRow(own(row, alias))
  const fields: Row = wrapped ? fieldsOf(wrapped) : {}
  for (const name of Object.keys(row)) {
    if (name !== '__proto__' && row[name] !== undefined && !(wrapped && name === alias)) fields[name] = row[name]
  }
  return fields
}

/** Whether a form's row was left as it came: nothing but blanks, at any depth. */
export function isUnfilled(value: unknown): boolean {
  // A set visits what is added on the way, and each thing once.
  const parts = new Set([value])
  for (const part of parts) {
    const members = asList(part)
    if (!members && !isBlank(typeof part === 'string' ? part.trim() : part)) return false
    for (const member of members ?? []) parts.add(member)
  }
  return true
}

/** A copy of raw input that is safe to keep and to serialise. What is circular or too deep becomes null. */
export function snapshot(value: unknown): unknown {
  const seen = new Set<unknown>()
  function copy(part: unknown, depth: number): unknown {
    if (!Array.isArray(part) && !isRow(part)) return part
    if (depth > MAX_DEPTH || seen.has(part)) return null
    seen.add(part)
    if (Array.isArray(part)) return Object.values(part).map((member) => copy(member, depth + 1))
    return Object.fromEntries(Object.entries(fieldsOf(part)).map(([name, member]) => [name, copy(member, depth + 1)]))
  }
  return copy(value, 0)
}
