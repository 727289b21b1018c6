// What the code from `dobos migrate` calls where PHP's meaning differs from JavaScript's. Import it as `* as php`.

export * from './php/arrays.ts'
export * from './php/dates.ts'
export * from './php/encodings.ts'
export * from './php/patterns.ts'
export * from './php/proxies.ts'
export * from './php/request.ts'
export * from './php/response.ts'
export * from './php/route-params.ts'
export * from './php/sent-headers.ts'
export * from './php/strings.ts'
export * from './php/urls.ts'
export * from './php/values.ts'
