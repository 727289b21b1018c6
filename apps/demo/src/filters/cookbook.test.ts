import { toMiddleware } from '@dobos/dispatcher-filter'
import { compareStacks } from '@dobos/dispatcher-filter/testing'
import { expect, test } from 'vitest'
import { createServer } from '#testing'
import { CookbookFilter, cookbookMiddleware } from './cookbook.ts'

test('the filter and its middleware form answer alike', async () => {
  const withFilter = createServer({ layers: [toMiddleware(new CookbookFilter({ for: '/cookbook' }))] })
  const requests = ['/cookbook', '/cookbook/2/', '/%63ookbook/2?x=1', '/cookbooks', '/cookbook/x', '/recipes']
  expect(await compareStacks(withFilter, createServer({ layers: [cookbookMiddleware] }), requests)).toEqual([])
  expect(await compareStacks(withFilter, createServer({}), ['/cookbook/2'])).toContainEqual(
    expect.objectContaining({ part: 'header location', before: '/recipes/2' }),
  )
})
