// Checked by `tsc`, never run: each expected error fails the check if it goes away.
import type { HttpResponse, MiddlewareObject, UploadedFile } from '@dobos/http'
import { Router } from '@dobos/routing'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { openApiHandler, validated } from '../index.ts'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
/** Compiles only if the value has exactly this type, so that `any` fails. */
declare function is<Wanted>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Wanted> extends true ? [] : [never]
) => void
declare const done: HttpResponse
declare const provider: MiddlewareObject & { provides: readonly ['allowedMethods'] }

const schemas = {
  params: z.object({ id: z.coerce.number() }),
  query: v.object({ page: v.optional(v.pipe(v.string(), v.transform(Number)), '1') }),
  headers: type({ 'x-oven': 'string.integer.parse' }),
  body: z.object({ name: z.string() }).optional(),
}

new Router((routes) => {
  routes.scope('/{shop}', { middleware: [provider] }, (shop) => {
    shop.put(
      '/cakes/{id}/{size?}',
      validated(schemas, (request, _response, input) => {
        is<number>()(input.params.id)
        is<number>()(input.query.page)
        is<number>()(input.headers['x-oven'])
        is<{ name: string } | undefined>()(input.body)
        is<undefined>()(input.files)
        is<string>()(request.params.id)
        is<string>()(request.params.shop)
        is<string | undefined>()(request.params.size)
        is<readonly string[]>()(request.getAttribute('allowedMethods'))
        // @ts-expect-error: the template has no such placeholder
        request.params.slug
        return done
      }),
    )
  })

  routes.get(
    '/later',
    validated({ query: type({ name: 'string' }).pipe(async ({ name }) => name) }, (_request, _response, input) => {
      is<string>()(input.query)
      return done
    }),
  )

  routes.post(
    '/photos/{id}',
    validated(
      {
        files: { photo: {}, back: { optional: true }, front: { optional: false }, scans: { maxCount: 3 } },
        responses: { 200: z.string(), 204: null, '4XX': { description: 'No.' } },
        onInvalid: (request, response, error) => response.withJson([request.params.id, error.fields.photo]),
      },
      (request, _response, input) => {
        is<string>()(request.params.id)
        is<UploadedFile>()(input.files.photo)
        is<UploadedFile>()(input.files.front)
        is<UploadedFile | undefined>()(input.files.back)
        is<UploadedFile[]>()(input.files.scans)
        is<undefined>()(input.body)
        is<readonly string[] | undefined>()(request.getAttribute('allowedMethods'))
        return done
      },
    ),
  )

  const apart = validated({ body: z.string() }, (_request, response, { body }) => response.withText(body))
  routes.post('/apart/{id}', apart)
  routes.post('/apart', apart)
  routes.get('/docs', openApiHandler({ title: 'Bakery', version: '1' }))
})

// @ts-expect-error: the option is misspelt
validated({ bdoy: z.string() }, () => done)
// @ts-expect-error: a plain object is no schema
validated({ query: { page: z.string() } }, () => done)
// @ts-expect-error: a handler gives a response
validated({}, () => 'Hello')
