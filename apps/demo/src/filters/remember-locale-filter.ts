import { type DispatchEvent, DispatcherFilter } from '@dobos/dispatcher-filter'

const YEAR = 365 * 24 * 60 * 60

/** Keeps the language that was chosen in the switcher. */
export class RememberLocaleFilter extends DispatcherFilter {
  override afterDispatch({ data }: DispatchEvent): void {
    const locale = data.request.getAttribute('locale')
    if (locale) data.response = data.response.withCookie('locale', locale, { maxAge: YEAR })
  }
}
