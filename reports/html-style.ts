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
h3 { font-size: 1.1rem; margin: 0 0 0.25rem; }
h4 { font-size: 0.85rem; margin: 1.25rem 0 0.35rem; color: var(--muted); }
a { color: var(--link); }
code, pre, .sides td { font: 0.82rem/1.45 ui-monospace, 'DejaVu Sans Mono', monospace; }
pre { margin: 0; padding: 0.75rem; overflow-x: auto; background: var(--panel); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; }
th { text-align: left; }
article { margin-top: 2rem; padding-top: 1.5rem; border-top: 1px solid var(--line); }
.scroll { overflow-x: auto; }
.properties th, .properties td { padding: 0.35rem 1rem 0.35rem 0; border-bottom: 1px solid var(--line); vertical-align: top; }
.muted, .hljs-comment { color: var(--muted); }
.passed { color: var(--good); } .failed, .new { color: var(--bad); } .known { color: var(--warn); }
.unsupported, .skipped { color: var(--muted); }
.passed, .failed, .known, .new { font-weight: 600; }
.sides { table-layout: fixed; background: var(--panel); border-radius: 6px; }
.sides th { padding: 0.4rem 0.75rem; font-size: 0.85rem; border-bottom: 1px solid var(--line); }
.sides td { padding: 0 0.75rem; white-space: pre-wrap; overflow-wrap: anywhere; vertical-align: top; }
.sides :is(td, th) + :is(td, th) { border-left: 1px solid var(--line); }
.sides .expected { background: var(--good-back); } .sides .actual { background: var(--bad-back); }
.sides :is(del, ins) { text-decoration: none; }
.hljs-keyword, .hljs-literal { color: var(--keyword); }
.hljs-string, .hljs-number { color: var(--good); }
.hljs-title, .hljs-name { color: var(--link); }
.hljs-attr { color: var(--warn); }
`;
