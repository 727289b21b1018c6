import { Event } from '@dobos/events'
import { HttpRequest, HttpResponse } from '@dobos/http'
import type { Spellings } from './path-condition.ts'

export const BEFORE = 'Dispatcher.beforeDispatch'
export const AFTER = 'Dispatcher.afterDispatch'

interface DispatchData {
  request: HttpRequest
  response: HttpResponse
}

/** Messages are immutable, so a filter changes one by assigning to `data.request` or `data.response`. */
export class DispatchEvent extends Event<DispatchData> {
  declare readonly name: typeof BEFORE | typeof AFTER
  /** @internal How many filters have found that their conditions do not hold. */
  skips = 0
  /** @internal Worked out once for all filters, and again when one replaces the request. */
  spellings: Spellings | undefined

  getData(): DispatchData
  getData<Key extends keyof DispatchData>(key: Key): DispatchData[Key]
  getData(key?: keyof DispatchData): unknown {
    return key === undefined ? this.data : this.data[key]
  }

  setData(data: Partial<DispatchData>): this
  setData<Key extends keyof DispatchData>(key: Key, value: DispatchData[Key]): this
  setData(first: keyof DispatchData | Partial<DispatchData>, value?: unknown): this {
    Object.assign(this.data, typeof first === 'string' ? { [first]: value } : first)
    return this
  }
}

export function checkData({ request, response }: DispatchData, filter: string): void {
  if (request instanceof HttpRequest && response instanceof HttpResponse) return
  const [key, type] = request instanceof HttpRequest ? ['response', 'HttpResponse'] : ['request', 'HttpRequest']
  throw new TypeError(`The filter "${filter}" set the event's ${key} to something that is no ${type}.`)
}
