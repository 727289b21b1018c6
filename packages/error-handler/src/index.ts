export {
  type ErrorContext,
  ErrorHandlerMiddleware,
  type ErrorHandlerOptions,
  type ErrorRenderer,
} from './error-handler-middleware.ts'
