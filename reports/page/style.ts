export const STYLE = `
:root {
  color-scheme: light dark;
  --text: light-dark(#1c2128, #e2e6eb); --muted: light-dark(#59636e, #9aa4b0);
  --page: light-dark(#ffffff, #14171c); --panel: light-dark(#f5f7f9, #1d2128);
  --line: light-dark(#d5dbe1, #363d47); --link: light-dark(#0b5cc4, #79b3ff);
  --good: light-dark(#156f32, #6fd08c); --good-back: light-dark(#dcf6e3, #17341f);
  --bad: light-dark(#b81f2d, #ff8f8f); --bad-back: light-dark(#ffe5e5, #401d20);
  --warn: light-dark(#855b00, #e3bd5c); --keyword: light-dark(#7436c4, #cba6ff);
}
body { margin: 0 auto; max-width: 70rem; padding: 1.5rem 1rem 4rem; font: 16px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); overflow-wrap: break-word; }
h1 { font-size: 1.6rem; margin-bottom: 0.25rem; }
h2 { font-size: 1.25rem; margin-top: 2rem; }
h3 { font-size: 0.85rem; margin: 1.25rem 0 0.35rem; color: var(--muted); }
a { color: var(--link); }
code, pre, .sides td { font: 0.82rem/1.45 ui-monospace, 'DejaVu Sans Mono', monospace; }
pre { margin: 0; padding: 0.75rem; overflow-x: auto; background: var(--panel); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; }
th { text-align: left; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px; }
input, select, button { font: inherit; color: var(--text); background: var(--panel); border: 1px solid var(--line); border-radius: 6px; padding: 0.25rem 0.5rem; }
button { margin-left: 0.4rem; font-weight: 400; cursor: pointer; }
form { display: flex; flex-wrap: wrap; align-items: end; gap: 0.5rem 0.75rem; margin-bottom: 0.75rem; font-size: 0.9rem; }
label { display: grid; } .wide { flex: 1 1 14rem; } output { padding-bottom: 0.3rem; }
html:not(.scripted) :is(form, button) { display: none; }
.harms { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: 0.5rem; padding: 0; list-style: none; }
.harms li { display: grid; align-content: start; padding: 0.5rem 0.75rem; background: var(--panel); border-radius: 6px; font-size: 0.85rem; }
.harms b { font-size: 1.15rem; }
.crash, .wrong { color: var(--bad); } .timing { color: var(--warn); } .quirk { color: var(--muted); }
.more > :not(summary) { margin-left: 1.25rem; } .more > table { width: calc(100% - 1.25rem); }
.finding, .rule, .more { border-bottom: 1px solid var(--line); }
summary { padding: 0.45rem 0.25rem; cursor: pointer; }
summary:hover { background: var(--panel); }
:is(.finding, .rule) > summary { display: flex; align-items: baseline; gap: 0 0.6rem; }
:is(.finding, .rule) > summary::before { content: '▸' / ''; color: var(--muted); }
:is(.finding, .rule)[open] > summary::before { content: '▾' / ''; }
.harm { flex: 0 0 3.4rem; font-size: 0.85rem; font-weight: 700; }
.title { flex: 1; min-width: 0; } .facts { font-size: 0.85rem; white-space: nowrap; }
.rule b { white-space: nowrap; }
.body, .finding > h3, .example { margin-left: 1.25rem; } .body { padding-bottom: 1.25rem; }
.body p { margin: 0.4rem 0; }
.properties th, .properties td { padding: 0.35rem 1rem 0.35rem 0; border-bottom: 1px solid var(--line); vertical-align: top; }
.muted, .comment { color: var(--muted); }
.passed { color: var(--good); } .failed { color: var(--bad); } .known { color: var(--warn); }
.unsupported, .skipped { color: var(--muted); }
.passed, .failed, .known { font-weight: 600; }
.sides { table-layout: fixed; background: var(--panel); border-radius: 6px; }
.sides th { padding: 0.4rem 0.75rem; font-size: 0.85rem; }
.sides tbody th { padding-block: 0.2rem; color: var(--muted); font-weight: 400; border-top: 1px solid var(--line); }
.sides td { padding: 0 0.75rem; white-space: pre-wrap; overflow-wrap: anywhere; vertical-align: top; }
.sides :is(td, th) + :is(td, th) { border-left: 1px solid var(--line); }
.sides .expected { background: var(--good-back); } .sides .actual { background: var(--bad-back); }
.neutral :is(.expected, .actual) { background: light-dark(#e3ecfb, #23324a); }
.sides :is(del, ins) { text-decoration: none; }
.timeline ol { margin: 0; padding-left: 1.5rem; }
.keyword { color: var(--keyword); }
.string, .template, .numeric { color: var(--good); }
.jsxidentifier { color: var(--link); }
@media (max-width: 40rem) {
  h1 { font-size: 1.3rem; }
  :is(.finding, .rule) > summary { flex-wrap: wrap; }
  .title { flex-basis: 100%; order: 1; } .facts { margin-left: auto; }
  .body, .finding > h3, .example { margin-left: 0; }
  .properties { font-size: 0.85rem; } .properties :is(th, td):last-child { display: none; }
  .sides :is(td, th) { padding-inline: 0.4rem; }
}
`;
