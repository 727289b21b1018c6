// Vitest and the tests use these, and Node 20 lacks them. Load this file with `--import` to run the tests there.
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return groups
}

Promise.withResolvers ??= () => {
  const parts = {}
  return Object.assign(parts, { promise: new Promise((resolve, reject) => Object.assign(parts, { resolve, reject })) })
}

Array.fromAsync ??= async (source) => {
  const items = []
  for await (const item of source) items.push(item)
  return items
}
