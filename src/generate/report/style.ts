import { Html } from './html.ts'

export const STYLE = new Html(`
:root { color-scheme: light dark; --ink: #1c2430; --soft: #586374; --line: #dde2e9; --page: #f7f8fa; --card: #fff;
  --link: #1d5bb8; --warn: #9a4a00; --good: #176b45 }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e8ee; --soft: #9ba6b6; --line: #323a47; --page: #14181e;
  --card: #1c222b; --link: #8ab6ff; --warn: #f2b36b; --good: #74d3a4 } }
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 64rem; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.8rem } h2 { margin: 2.5rem 0 .75rem; font-size: 1.25rem } h3 { margin: 0; font-size: 1rem }
a { color: var(--link) } p { margin: .35rem 0 }
code, small, figcaption, summary, .soft { color: var(--soft) } code { font-size: .8rem } small, figcaption, summary { font-size: .85rem }
nav { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: 1rem }
nav a { padding: .25rem .75rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card); text-decoration: none }
article { margin: .5rem 0; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--card);
  content-visibility: auto; contain-intrinsic-size: auto 7rem }
article:target { outline: 2px solid var(--link) } article.conflict { border-left: 4px solid var(--warn) }
article > header { display: flex; flex-wrap: wrap; gap: 0 1rem; justify-content: space-between; align-items: baseline }
figure { margin: .5rem 0; padding-left: .75rem; border-left: 2px solid var(--line) }
.routine blockquote { font: 0.85em/1.4 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }
blockquote { margin: 0; white-space: pre-line } summary { cursor: pointer } time { white-space: nowrap }
.sides { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); margin: .5rem 0 }
.held { color: var(--good) } .fault { color: var(--warn) }
table { width: 100%; border-collapse: collapse; margin: .5rem 0; table-layout: fixed }
th, td { padding: .35rem .75rem .35rem 0; border-top: 1px solid var(--line); text-align: left; vertical-align: top }
th { font-weight: 600; width: 30% } ol { margin: .5rem 0; padding-left: 1.75rem } li { margin: .4rem 0 }
.summary { margin: 1rem 0; padding-left: 1.25rem } .summary li { margin: .15rem 0 }
summary strong { margin-right: .5rem; color: var(--ink); font-size: 1rem }
.rules th { width: 6rem } .rules thead th { border: 0; color: var(--soft); font-size: .85rem }
.rules thead th:nth-child(2) { width: auto } .rules thead th:nth-child(n+3) { width: 15% } .rules td[data-title] { font-size: .85rem }
.must-not, .should-not { color: var(--warn) } .may, .need-not { color: var(--good) } .is, .does { color: var(--soft) }
@media (max-width: 44rem) { .rules thead { display: none } .rules tr { border-top: 1px solid var(--line); padding: .35rem 0 }
  .rules, .rules :is(tbody, tr, th, td) { display: block } .rules :is(th, td) { border: 0; padding: 0 } .rules td:empty { display: none }
  .rules td[data-title]::before { content: attr(data-title) ": "; color: var(--soft) } }
@media print { article { content-visibility: visible; break-inside: avoid } nav { display: none } }
`)
