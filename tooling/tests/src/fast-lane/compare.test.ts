import { expect, test } from 'vitest'
import { comparePaths } from './compare.ts'

test('generated conversations go the same way with and without the fast lane', async () => {
  const count = 1000
  const { difference, requests, onLane, refused } = await comparePaths(Number(process.env.SEED ?? 0) * count, count)
  expect(difference).toBeUndefined()
  // Both readers get their share, and so do sound and malformed conversations.
  expect(onLane / requests).toBeGreaterThan(0.4)
  expect(onLane / requests).toBeLessThan(0.9)
  expect(refused / count).toBeGreaterThan(0.1)
  expect(refused / count).toBeLessThan(0.5)
})
