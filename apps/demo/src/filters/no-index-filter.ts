import { type DispatchEvent, DispatcherFilter } from '@dobos/dispatcher-filter'

/** Keeps pages out of search engines. */
export class NoIndexFilter extends DispatcherFilter {
  override afterDispatch({ data }: DispatchEvent): void {
    data.response = data.response.withHeader('x-robots-tag', 'noindex')
  }
}
