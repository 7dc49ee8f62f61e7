// The style and the script of the page for reviewers.
export const STYLE = `
:root { color-scheme: light dark; --line: #8884; --muted: #777; --added: #2da44e26; --removed: #e5534b26; --mark: #d4a72c40; }
body { font: 15px/1.5 system-ui, sans-serif; margin: 0 auto; max-width: 1500px; padding: 0 24px 48px; }
h1 { margin-bottom: 0; } h2 { margin-top: 32px; }
[hidden] { display: none !important; }
.headline { font-size: 18px; margin-top: 4px; }
.muted, .number { color: var(--muted); }
form { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: 8px 20px; align-items: center; padding: 10px 0; background: Canvas; border-bottom: 1px solid var(--line); }
input, select { font: inherit; margin-left: 6px; }
details { border: 1px solid var(--line); border-radius: 6px; margin: 10px 0; scroll-margin-top: 60px; }
summary { cursor: pointer; padding: 6px 12px; overflow-wrap: anywhere; }
details > p, details > ul { margin: 6px 12px 10px; }
li { overflow-wrap: anywhere; }
.tag { border: 1px solid var(--line); border-radius: 10px; font-size: 12px; padding: 0 8px; white-space: nowrap; }
table { border-collapse: collapse; font: 12px/1.5 ui-monospace, monospace; table-layout: fixed; width: 100%; }
tbody { border-top: 1px solid var(--line); }
col.number { width: 48px; }
td { overflow-wrap: anywhere; padding: 0 8px; tab-size: 4; vertical-align: top; white-space: pre-wrap; }
td.number { text-align: right; user-select: none; white-space: nowrap; }
.added { background: var(--added); } .removed { background: var(--removed); }
tr { scroll-margin-top: 120px; }
tr:target { outline: 2px solid #d4a72c; outline-offset: -1px; }
table.code { background: #8881; border-radius: 4px; margin: 2px 0 10px; } table.code tbody { border: 0; }
#modules { font: inherit; margin: 12px 0; table-layout: auto; width: auto; }
#modules td, #modules th { padding: 2px 12px; text-align: right; }
#modules th:first-child { overflow-wrap: anywhere; padding-left: 0; text-align: left; }
#modules tbody th { font-weight: normal; } #modules tfoot { border-top: 1px solid var(--line); font-weight: bold; }
mark { background: var(--mark); color: inherit; }
p, label { overflow-wrap: anywhere; }
@media (max-width: 700px) {
  body { padding: 0 12px 32px; }
  h1 { font-size: 24px; } h2 { font-size: 19px; } .headline { font-size: 16px; }
  form { position: static; }
  label { display: grid; grid-template-columns: 56px minmax(0, 1fr); width: 100%; }
  details > ul { padding-left: 16px; }
  col.number { width: 40px; } td { padding: 0 4px; tab-size: 2; }
  /* Each module becomes a block, with the titles beside its numbers. */
  #modules, #modules tbody, #modules tfoot { display: block; }
  #modules thead { display: none; }
  #modules tr { display: flex; flex-wrap: wrap; gap: 0 14px; padding: 4px 0; }
  #modules tr th:first-child { font-weight: bold; padding: 0; width: 100%; }
  #modules td { font-size: 13px; padding: 0; }
  #modules td::before { color: var(--muted); content: attr(data-title) ' '; }
  /* The new line stands below the old one, and a line that stays is shown once. */
  .diff table, .diff tbody { display: block; }
  .diff colgroup, .diff td:empty:not([class]), .diff .same td:nth-child(n + 3) { display: none; }
  .diff tr { display: grid; grid-template-columns: 40px minmax(0, 1fr); }
  .diff td.number { grid-column: 1; }
}
`;

export const SCRIPT = `
const form = document.querySelector('form');
function filter() {
  const reason = form.elements.reason.value;
  const file = form.elements.file.value.trim().toLowerCase();
  for (const item of document.querySelectorAll('[data-file]')) {
    const hasReason = !reason || item.dataset.reasons.split(' ').includes(reason);
    item.hidden = !hasReason || !item.dataset.file.toLowerCase().includes(file);
  }
  for (const group of document.querySelectorAll('.group')) {
    group.hidden = !group.querySelector('[data-file]:not([hidden])');
    if (reason || file) group.open = true;
  }
  for (const section of document.querySelectorAll('section')) {
    section.querySelector('.empty').hidden = !!section.querySelector('[data-file]:not([hidden])');
  }
  const shown = document.querySelectorAll('.diff:not([hidden])').length;
  form.querySelector('output').textContent = shown + ' of ' + document.querySelectorAll('.diff').length + ' files shown';
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
filter();
`;
