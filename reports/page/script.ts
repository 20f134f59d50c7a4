/** The page's behaviour: filters, copying, and links that open what they point to. It reads without. */
export const SCRIPT = `
const form = document.querySelector('form');
const rows = [...document.querySelectorAll('.finding')];
const texts = rows.map((row) => row.textContent.toLowerCase());

function filter() {
  const { search, ...chosen } = Object.fromEntries(new FormData(form));
  const words = search.toLowerCase().split(/\\s+/);
  rows.forEach((row, index) => {
    const fits = ([name, value]) => !value || row.dataset[name].split(' ').includes(value);
    row.hidden = !(Object.entries(chosen).every(fits) && words.every((word) => texts[index].includes(word)));
  });
  form.querySelector('output').value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length + ' shown';
}

function reveal() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target) return;
  if (target.closest('[hidden]')) {
    form.reset();
    filter();
  }
  for (let open = target.closest('details'); open; open = open.parentElement.closest('details')) open.open = true;
  target.scrollIntoView();
  target.querySelector('summary')?.focus();
}

async function copy(button) {
  const holder = button.closest('section').querySelector(button.dataset.copy);
  const { textContent: text } = holder.content ?? holder;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const area = document.body.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
    area.select();
    document.execCommand('copy');
    area.remove();
    button.focus();
  }
  const label = (button.dataset.label ??= button.textContent);
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = label), 1500);
}

document.documentElement.classList.add('scripted');
form?.addEventListener('input', filter);
form?.addEventListener('submit', (event) => event.preventDefault());
addEventListener('hashchange', reveal);
addEventListener('click', ({ target }) => {
  if (target.dataset.copy) copy(target);
  if (!target.dataset.shows) return;
  form.reset();
  form.elements.property.value = target.dataset.shows;
  filter();
});
if (form) filter();
reveal();
`;
