// Checked by `tsc`, never run: each expected error fails the check if it goes away.
import { Configurable } from './index.ts'

const oven = new Configurable<{ heat: { top: number; low?: number }; trays: { name: string }[] }>({ 'heat.top': 1 })

oven.getConfig('heat.top') satisfies number
oven.getConfig('heat.low', 0) satisfies number
oven.getConfigOrFail('trays.0.name') satisfies string
oven.setConfig('heat', { low: 1 }).setConfig({ heat: { top: 2 } }, false)
// @ts-expect-error: it may be absent
oven.getConfig('heat.low') satisfies number
// @ts-expect-error: there is no such path
oven.getConfig('heat.side')
// @ts-expect-error: it is a number
oven.setConfig('heat.top', 'hot')
