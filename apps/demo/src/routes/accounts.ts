import { GuardMiddleware } from '@dobos/auth'
import { RateLimitMiddleware } from '@dobos/rate-limit'
import { type RouteBuilder, urlFor } from '@dobos/routing'
import { AccountController } from '../accounts/account-controller.ts'
import { LoginController } from '../accounts/login-controller.ts'
import type { Logins } from '../accounts/logins.ts'
import type { Members } from '../accounts/members.ts'

export function accountRoutes(routes: RouteBuilder, members: Members, logins: Logins, redisUrl?: string): void {
  routes.registerController('Login', () => new LoginController(members, logins))
  routes.registerController('Account', () => new AccountController(members))

  // Each attempt costs a slow hash, and may be a guess at a password.
  const limit = (name: string) => new RateLimitMiddleware({ name, limit: 10, window: 60, url: redisUrl })
  routes.get('/sign-up', 'Login@signUpForm').name('signUp')
  routes.post('/sign-up', 'Login@signUp').middleware(limit('sign-up'))
  routes.get('/login', 'Login@loginForm').name('login')
  routes.post('/login', 'Login@logIn').middleware(limit('login'))
  routes.post('/logout', 'Login@logOut').name('logout')

  const membersOnly = new GuardMiddleware({ loginUrl: (request) => urlFor(request, 'login') })
  routes.scope('/account', { middleware: membersOnly }, (account) => {
    account.get('/', 'Account@view').name('account')
    account.get('/notes', 'Account@notes').name('notes')
    account.post('/token', 'Account@createToken').name('token')
    account.delete('/token', 'Account@revokeToken')
  })
}
