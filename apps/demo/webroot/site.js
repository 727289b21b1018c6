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
