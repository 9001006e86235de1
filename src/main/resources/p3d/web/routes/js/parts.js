// The small parts that the screens share.

const count = (n, noun, plural = `${noun}s`) => `${n.toLocaleString('en')} ${n === 1 ? noun : plural}`;

const drawn = new WeakMap();

/** Returns true once for each new value that an element is to show. */
function isNew(element, value) {
  const text = JSON.stringify(value ?? null);
  if (drawn.get(element) === text) return false;
  drawn.set(element, text);
  return true;
}

/** Rebuilds an element only when its data has changed, so that typing, focus and scrolling last. */
function fill(id, data, build) {
  if (isNew(byId(id), data)) keepingFocus(() => byId(id).replaceChildren(...[build()].flat().filter(Boolean)));
}

const isOff = button => button.getAttribute('aria-disabled') === 'true';

/** A button that is off keeps the focus, which a disabled one would drop. */
const button = (selector, id, text, action) =>
  el(`button${selector}`, {id, type: 'button', onclick: event => isOff(event.currentTarget) || action()}, text);

const bullets = lines => el('ul', {}, lines.map(line => el('li', {}, line)));

const table = (selector, headings, rows) =>
  el(`table${selector}`, {},
    el('thead', {}, el('tr', {}, headings.map(heading => el('th', {scope: 'col'}, heading)))),
    el('tbody', {}, rows));

const failureBox = (outcome, id) =>
  el('div.failure', {}, el('h3', {id, tabindex: -1}, outcome.heading), bullets(outcome.reasons));

/** A table that may be wider than the screen. */
const wideTable = (label, headings, rows) =>
  el('div.scrolls', {tabindex: 0, role: 'group', 'aria-label': label}, table('.beside.wide-table', headings, rows));

const outOfDate = () => el('p', {}, el('span.badge.open', {}, 'Out of date'), ' The workbook or the plan has changed since.');

/** Returns the proposal while it can be accepted, and else the accepted plan. */
const currentPlan = () => [state.proposal, state.accepted].find(plan => plan && plan.id === state.current && !plan.ofAnother);

const frame = (title, src) =>
  el('iframe', {title, src, onload: ({target}) => target.contentDocument && takeDrops(target.contentWindow)});

const option = (value, text = value) => el('option', {value}, text);

const fieldsOf = form => Object.fromEntries(new FormData(form));

/** A field that is out of sight must not be sent, or keep its form from being sent. */
function showFields(selector, shown) {
  for (const label of document.querySelectorAll(selector)) {
    label.hidden = !shown;
    label.control.disabled = !shown;
  }
}

/** Suggests a value until the user has put in their own, and again for each new subject. */
function suggest(field, value, subject) {
  if (isNew(field, subject) || field.value === field.dataset.suggested) field.value = value;
  field.dataset.suggested = value;
}

/** Readies an as-of field for going on from a plan. */
function suggestAsOf(field, plan, day = plan.nextAsOf) {
  suggest(field, day, plan.id);
  field.min = plan.earliestAsOf ?? '';
}

const say = text => (byId('spoken').textContent = text);

for (const list of document.querySelectorAll('.time-limit')) {
  list.append(option(10, '10 seconds'), option(30, '30 seconds'), option(120, '2 minutes'), option(600, '10 minutes'));
  list.value = 30;
}
