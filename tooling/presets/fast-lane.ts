// With FAST_LANE=1, every server that a test starts with `listen` has the fast lane, unless the test says otherwise.
import { vi } from 'vitest'

type ListenModule = typeof import('../../packages/node/src/server/listen.ts')

vi.mock('../../packages/node/src/server/listen.ts', async (importOriginal): Promise<ListenModule> => {
  const original = await importOriginal<ListenModule>()
  return { ...original, listen: (server, options) => original.listen(server, { fastLane: true, ...options }) }
})
