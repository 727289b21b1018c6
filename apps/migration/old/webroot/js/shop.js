const response = await fetch('/cart/summary')
const { count, total } = await response.json()
const server = response.headers.has('x-powered-by') ? 'PHP' : 'Dobos'

document.querySelector('#badge').textContent = `${count} · €${total}`
document.querySelector('#answered-by').textContent = `${server} filled the cart's badge.`
