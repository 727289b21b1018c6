// The form has spare steps without this. With it, there can be any number.
const button = document.querySelector('#add-step')

button?.removeAttribute('hidden')
button?.addEventListener('click', () => {
  const count = button.parentElement.querySelectorAll('textarea').length
  const field = button.previousElementSibling.cloneNode(true)
  const [label, box] = field.children
  box.value = ''
  box.name = `steps[${count}][text]`
  box.id = box.name
  label.htmlFor = box.id
  label.textContent = label.textContent.replace(/\d+/, count + 1)
  button.before(field)
  box.focus()
})

// The server checks too, but it refuses a huge upload whole, and what was typed would go with it.
const photo = document.querySelector('#photo')

photo?.addEventListener('change', () => {
  photo.setCustomValidity(photo.files[0]?.size > Number(photo.dataset.largest) ? photo.dataset.error : '')
  photo.reportValidity()
})

// The server sends the list again whenever a recipe changes.
const list = document.querySelector('[data-events]')
let events

function showList({ data }) {
  const focused = list.querySelector(':focus')?.href
  list.innerHTML = data
  Array.from(list.querySelectorAll('a'))
    .find(({ href }) => href === focused)
    ?.focus()
}

// A browser opens only six connections to a site, so a tab gives up its own while it is hidden.
function listenWhileVisible() {
  events?.close()
  if (document.hidden) return
  events = new EventSource(list.dataset.events)
  events.addEventListener('message', showList)
}

if (list) {
  document.addEventListener('visibilitychange', listenWhileVisible)
  listenWhileVisible()
}
