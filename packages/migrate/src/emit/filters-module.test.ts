import { expect, test } from 'vitest'
import { AWKWARD, OPEN_CLASSES } from '../../test/awkward-filters.ts'
import { cake3, port, serve } from '../../test/helpers.ts'

test("keeps the PHP's text as text", async () => {
  const { createFilters, TextFilter } = await port(await cake3(AWKWARD, OPEN_CLASSES))
  let config = {}
  TextFilter.prototype.beforeDispatch = function () {
    config = this.getConfig()
  }
  await (await serve(createFilters())).get('/')
  expect(config).toEqual({
    a: `it's "\\ \${x} */`,
    b: 'one\ntwo\u2028three',
    'odd key': { 3: 31, n: -1.5, o: 8 },
    none: null,
    empty: [],
    mixed: [1, 'a', [true]],
  })
})
