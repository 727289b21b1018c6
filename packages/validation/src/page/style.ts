/** The style sheet of the reference page. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#fbf8f3, #1b1714); --card: light-dark(#fff, #25201c); --line: light-dark(#e6ddd0, #3d352e);
  --text: light-dark(#2b2119, #f1e9df); --quiet: light-dark(#6b5d52, #b5a79a);
  --red: light-dark(#a8341f, #ff9a80); --green: light-dark(#1d6b45, #7fd6a6);
  --blue: light-dark(#1f5aa8, #8dbbff); --amber: light-dark(#855400, #f0c069);
}
* { box-sizing: border-box }
body { max-width: 76rem; margin: 0 auto; padding: 2rem 1rem 4rem; background: var(--page); color: var(--text);
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: var(--blue) }
code, .type, .rule, .media, .method { font: .875rem/1.5 ui-monospace, Menlo, Consolas, monospace }
p, ul { margin: 0 }
ul { padding: 0; list-style: none }
header p { margin-top: .5rem; max-width: 46rem }
h1 { margin: 0; font-size: 2rem; line-height: 1.2 }
h1 small { color: var(--quiet); font-size: 1rem; font-weight: 400 }
main > h2 { margin: 2rem 0 .75rem; font-size: 1.35rem }
h3 { margin: 0 0 .4rem; font-size: 1.05rem }
h3 code { font-size: 1rem; font-weight: 600 }
h4, nav h2 { margin: 1.25rem 0 .35rem; color: var(--quiet); font-size: .75rem; letter-spacing: .06em;
  text-transform: uppercase }
nav h2 a { color: inherit }
nav li a { display: flex; gap: .5rem; padding: .2rem 0; color: inherit; text-decoration: none }
nav li a:hover code { text-decoration: underline }
nav .method { flex: 0 0 3.8rem }
section, aside { margin-bottom: 1rem; padding: 1rem; background: var(--card); border: 1px solid var(--line);
  border-radius: 8px; scroll-margin-top: 1rem }
section:target { border-color: var(--blue) }
aside { margin-top: 2rem; border-color: var(--amber) }
aside h2 { margin: 0 0 .4rem; font-size: 1.05rem }
.method { font-weight: 700; color: var(--quiet) }
.get { color: var(--blue) } .post, .good { color: var(--green) } .put, .patch { color: var(--amber) }
.delete, .required { color: var(--red) }
.summary { font-weight: 500 }
.text { color: var(--quiet); white-space: pre-line }
.name, .status { font-weight: 700 }
.type, .media, .choice, .bad { color: var(--quiet) }
.required, .choice { font-size: .8rem; font-weight: 400 }
.rule { padding: 0 .35rem; background: var(--page); border: 1px solid var(--line); border-radius: 4px; font-size: .75rem }
.fields > li, .responses > li { padding: .4rem 0; border-top: 1px solid var(--line) }
.shape + .fields, .text + .fields { margin-top: .4rem }
li .fields { padding-left: .75rem; border-left: 2px solid var(--line) }
li .fields > li:first-child { border-top: 0 }
summary { cursor: pointer }
@media (min-width: 56rem) {
  body { display: grid; grid-template-columns: 19rem minmax(0, 1fr); column-gap: 2rem; align-items: start }
  header { grid-column: 1 / -1 }
  nav { position: sticky; top: 0; max-height: 100vh; padding: 1rem 0; overflow-y: auto }
  section, aside { padding: 1.25rem }
}
`
