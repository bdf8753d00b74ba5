export const STYLE = `
:root { color-scheme: light dark; --ink: #1c2430; --soft: #566173; --paper: #f6f7f9; --card: #fff; --line: #dde1e8;
  --accent: #2557b8; --good: #17703f; --bad: #b3261e; --pass: #bfe5cd; --fail: #d1453b; --none: #e6e9ee; --warn: #fff5dc }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e8ef; --soft: #a0aabb; --paper: #14181f; --card: #1c222b; --line: #323b49;
  --accent: #8ab1ff; --good: #6fd39a; --bad: #ff9188; --pass: #25553a; --none: #2c3440; --warn: #3a3116 } }
* { box-sizing: border-box }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, sans-serif }
main { max-width: 1180px; margin: auto; padding: 28px 20px 48px }
h1 { margin: 0; font-size: 26px; line-height: 1.25; overflow-wrap: anywhere }
h2 { margin: 0 0 12px; font-size: 16px }
p { margin: 4px 0 }
a { color: var(--accent); text-decoration: none }
a:hover { text-decoration: underline }
section { margin-top: 16px; padding: 16px 18px; min-width: 0; background: var(--card); border: 1px solid var(--line);
  border-radius: 8px; overflow-wrap: anywhere }
section.notice { background: var(--warn) }
pre { margin: 8px 0; padding: 10px 12px; overflow-x: auto; background: var(--paper); border-radius: 6px;
  font: 13px/1.45 ui-monospace, "DejaVu Sans Mono", monospace }
ul { margin: 0; padding-left: 20px }
summary { cursor: pointer; padding: 5px 0 }
details { border-top: 1px solid var(--line) }
details details { margin-left: 18px }
table { border-collapse: collapse }
th { text-align: left; font-weight: 400 }
.soft { color: var(--soft) } .good { color: var(--good) } .bad { color: var(--bad) }
.narrow { max-width: 860px; margin: auto }
.top { display: flex; flex-wrap: wrap; gap: 12px 32px; justify-content: space-between; align-items: end }
.figures { display: flex; flex-wrap: wrap; gap: 8px 28px; margin: 0 }
.figures dt { color: var(--soft); font-size: 13px }
.figures dd { margin: 0; font-size: 24px; font-weight: 600; line-height: 1.2 }
.pair { display: grid; grid-template-columns: 1fr 2fr; gap: 0 16px }
@media (max-width: 900px) { .pair { grid-template-columns: minmax(0, 1fr) } }
.meter { display: block; width: 100%; min-width: 56px; height: 6px; background: var(--none); border-radius: 3px; overflow: hidden }
.meter i { display: block; height: 100%; background: var(--accent) }
.spread { display: flex; gap: 4px; height: 210px; padding: 0; list-style: none; font-size: 12px; text-align: center }
.spread li { flex: 1; min-width: 0; display: flex; flex-direction: column; justify-content: end; white-space: nowrap }
.spread i { background: var(--accent); border-radius: 3px 3px 0 0 }
.spread span { border-top: 1px solid var(--line); color: var(--soft) }
.list { width: 100%; font-size: 14px }
.list td, .list th { padding: 5px 12px 5px 0; border-top: 1px solid var(--line) }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.scroll { overflow-x: auto }
.grid { font-size: 13px; white-space: nowrap }
.grid tbody th { position: sticky; left: 0; max-width: 220px; padding-right: 12px; overflow: hidden; text-overflow: ellipsis;
  background: var(--card) }
.grid tbody tr:hover th { background: var(--paper) }
.grid thead th { vertical-align: bottom; color: var(--soft) }
.grid thead span { display: block; max-height: 110px; margin: 0 auto 4px; overflow: hidden; text-overflow: ellipsis;
  writing-mode: vertical-rl; rotate: 180deg; font-size: 11px; line-height: 1.1 }
.grid .number, .grid .soft { padding: 0 10px }
.p, .f, .n, .s { min-width: 16px; height: 20px; padding: 0; border: 1px solid var(--card); text-align: center; font-size: 11px;
  print-color-adjust: exact }
.p { background: var(--pass) } .f { background: var(--fail); color: #fff } .n { background: var(--none) }
.f a { display: block; color: inherit }
.key { margin-bottom: 8px; font-size: 13px; color: var(--soft) }
.key span { display: inline-block; height: 16px; margin-left: 12px; line-height: 14px; vertical-align: -3px; overflow: hidden }
.key span:first-child { margin-left: 0 }
:target { outline: 2px solid var(--accent); outline-offset: 2px }
`;
