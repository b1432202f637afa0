/** The reference page's style sheet. */
export const STYLE = `
:root { color-scheme: light dark; --page: #f7f7f5; --card: #fff; --inset: #f0f0ed; --line: #e2e2dd; --text: #1c1f26;
  --soft: #5d6067; --link: #2a52c4; --get: #146c43; --post: #9a4a06; }
@media (prefers-color-scheme: dark) {
  :root { --page: #121418; --card: #1a1d23; --inset: #23272f; --line: #2d323c; --text: #e6e7e9;
    --soft: #a2a6ae; --link: #93b2ff; --get: #6fd3a0; --post: #f0b070; }
}
* { box-sizing: border-box; }
body { display: grid; grid-template-columns: 18rem minmax(0, 56rem); gap: 0 2.5rem; justify-content: center; margin: 0;
  padding: 0 1.5rem 4rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: baseline;
  padding: 1.25rem 0 1rem; border-bottom: 1px solid var(--line); }
h1 { flex: 1 1 auto; margin: 0; font-size: 1.3rem; }
h1 span, em, small, dd span { color: var(--soft); font-style: normal; font-weight: 400; }
h2 { margin: 2.5rem 0 .75rem; font-size: 1.25rem; }
h2:first-child { margin-top: 1.25rem; }
h3 { margin: 0 0 .6rem; font-size: 1.05rem; }
h1, main { overflow-wrap: anywhere; }
a { color: var(--link); text-underline-offset: .15em; }
code, pre, b { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: .88em; }
em, small { font-size: .85rem; }
small { display: block; }
td > code, em { display: inline-block; }
ul { padding-left: 1.2rem; }
p { margin: .5rem 0; }
p:empty { display: none; }
nav { position: sticky; top: 0; align-self: start; max-height: 100vh; overflow-y: auto; padding: .25rem 0; font-size: .9rem; }
nav p { margin: 1rem 0; }
nav a, nav strong { display: block; padding: .12rem .5rem; overflow: hidden; border-radius: 4px; color: inherit;
  text-decoration: none; text-overflow: ellipsis; white-space: nowrap; }
nav a:hover { background: var(--inset); }
b { display: inline-block; width: 4.5ch; }
.get { color: var(--get); }
.post { color: var(--post); }
article { margin: .75rem 0; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 8px;
  background: var(--card); scroll-margin-top: 1rem; }
article:target { border-color: var(--link); }
.paths, pre { margin: .6rem 0; padding: .5rem .75rem; border-radius: 6px; background: var(--inset); white-space: pre-wrap; }
table { width: 100%; margin: .6rem 0; border-collapse: collapse; }
th, td { padding: .35rem 1rem .35rem 0; border-top: 1px solid var(--line); font-weight: 400; text-align: left;
  vertical-align: baseline; }
thead th { border: 0; color: var(--soft); font-size: .8rem; }
th:first-child { width: 25%; }
article th:nth-child(2) { width: 30%; }
dl { display: grid; grid-template-columns: 4.5rem minmax(0, 1fr); gap: .2rem 0; margin: .75rem 0 0; font-size: .9rem; }
dt { color: var(--soft); }
dd { margin: 0; }
@media (max-width: 56rem) {
  body { display: block; padding-inline: .75rem; }
  nav { position: static; max-height: none; columns: 10rem; }
  nav p { margin: 0; padding-top: .75rem; break-inside: avoid; }
  nav a { padding-block: .2rem; }
  article { padding: .75rem; }
  thead { display: none; }
  tr { display: flex; flex-wrap: wrap; gap: 0 1rem; padding: .35rem 0; border-top: 1px solid var(--line); }
  th:first-child, td { width: auto; padding: 0; border: 0; }
  td:last-child { flex-basis: 100%; }
}
`;
