// The fields of each kind of change. A field's name is its label in camel case, as p3d's messages expect.

const input = (label, name, attributes = {}) => el('label', {}, label, el('input', {name, required: '', ...attributes}));
const numberInput = (label, name, attributes) => input(label, name, {type: 'number', step: 'any', ...attributes});
const dateInput = (label, name, attributes) => input(label, name, {type: 'date', ...attributes});
const list = (label, name, options) => el('label', {}, label, el('select', {name}, options));
const projectList = projects => list('Project', 'project', projects.map(({name}) => option(name)));
const tick = (name, value, checked) => el('label', {}, el('input', {type: 'checkbox', name, value, checked: checked && ''}), value);
const OPTIONAL = {required: null};

/** Lists first the bids that the change would make a difference to. */
function bidList({projects}, leftOutFirst) {
  const bids = projects.filter(project => project.bid).sort((a, b) => (b.leftOut === leftOutFirst) - (a.leftOut === leftOutFirst));
  if (!bids.length) return [el('p.muted', {}, 'The workbook has no bids. A bid is a project whose Optional is yes, or that has a Chance.')];
  const standing = bid => (state.current ? ` (now ${bid.leftOut ? 'left out' : 'planned'})` : '');
  return [list('Bid', 'bid', bids.map(bid => option(bid.name, bid.name + standing(bid))))];
}

/** An option of these lists holds the fields that it stands for. */
const modelList = ({types, projects}) => list('Its tasks', 'model', [
  ...types.map(type => option(JSON.stringify({type}), `Those of the type ${type}`)),
  ...projects.filter(({hours}) => hours > 0).map(({name}) => option(JSON.stringify({like: name}), `A copy of ${name}`)),
]);
const taskList = () => list('Task', 'row', []);

const CHANGE_FIELDS = {
  person: ({roles, groups, weekHours, hasRates}, day) => [
    input('Name', 'name', {value: 'New colleague', autocomplete: 'off'}),
    dateInput('From', 'from', {value: day}),
    numberInput('Weekly hours', 'weeklyHours', {value: weekHours, min: 1, max: weekHours}),
    numberInput('Factor (2: half as fast)', 'factor', {value: 1, min: 0.01, max: 100}),
    numberInput(hasRates ? 'Rate (to compare cost)' : 'Rate (optional)', 'rate', {min: 0, ...OPTIONAL}),
    groups.length > 0 && list('Group', 'group', [option('', 'None'), ...groups.map(group => option(group))]),
    el('fieldset', {}, el('legend', {}, 'Roles'), roles.map(role => tick('roles', role))),
  ],
  away: ({people}, day) => [
    list('Person', 'person', people.map(person => option(person))),
    dateInput('From', 'from', {value: day}),
    dateInput('To (blank: one day)', 'to', OPTIONAL),
  ],
  left: ({projects}, day) => [
    projectList(projects),
    taskList(),
    numberInput('Hours left', 'hoursLeft', {min: 0}),
    dateInput('On (the morning of)', 'on', {value: day}),
  ],
  won: (choices, day) => [
    input('Name', 'name', {autocomplete: 'off'}),
    modelList(choices),
    numberInput('Hours', 'hours', {min: 1}),
    dateInput('Start', 'start', {value: day}),
    dateInput('Due (optional)', 'due', OPTIONAL),
    input('Client (optional)', 'client', OPTIONAL),
    numberInput('Price (optional)', 'price', {min: 0, ...OPTIONAL}),
  ],
  take: choices => bidList(choices, true),
  drop: choices => bidList(choices, false),
  pin: ({projects}) => [projectList(projects), taskList(), el('fieldset', {name: 'holders'})],
  date: ({projects}) => [
    projectList(projects),
    list('Date', 'date', [option('start', 'Start'), option('due date', 'Due date'), option('deadline', 'Deadline')]),
    dateInput('To', 'to'),
  ],
  priority: ({projects}) => [projectList(projects), numberInput('Priority', 'priority', {min: 0})],
  quote: (choices, day) => [
    modelList(choices),
    numberInput('Hours', 'hours', {min: 1}),
    dateInput('Start (optional)', 'start', {min: day, ...OPTIONAL}),
    dateInput('Due (the client\'s date, if any)', 'due', OPTIONAL),
  ],
};

/** Returns a form's fields as p3d takes them. */
function changeOf(form) {
  const {model = '{}', row = '{}', ...fields} = fieldsOf(form);
  const ticked = name => new FormData(form).getAll(name);
  return {...fields, ...JSON.parse(model), ...JSON.parse(row), roles: ticked('roles'), people: ticked('people')};
}

/** Puts back what was filled in, as far as it can still be chosen. */
function restoreFields(holder, filled) {
  for (const field of holder.querySelectorAll('input, select')) {
    const values = filled.getAll(field.name);
    if (field.type === 'checkbox') field.checked = values.includes(field.value);
    else if (values.length && (!field.options || [...field.options].some(({value}) => value === values[0]))) field.value = values[0];
  }
}

const taskRows = new WeakMap();

function drawHolders(form) {
  const {row, holders} = form.elements;
  const chosen = taskRows.get(form)?.[row.selectedIndex];
  holders?.replaceChildren(el('legend', {}, 'People (none: p3d chooses)'), ...chosen?.holders.map(name => tick('people', name, chosen.pinned.includes(name))) ?? []);
}

/** @param filled what the form held before the workbook changed, if it did */
async function drawTasks(form, filled) {
  const {project, row, kind} = form.elements;
  const asked = project.value;
  const rows = await view(`tasks?project=${encodeURIComponent(asked)}`) ?? [];
  if (!row.isConnected || project.value !== asked) return;
  taskRows.set(form, rows.filter(({standing}) => !standing || kind.value === 'pin'));
  const options = taskRows.get(form).map(({task, role, hours}) => option(JSON.stringify({task, role}), `${task}: ${role}, ${hours} h`));
  row.replaceChildren(...options);
  if (filled) restoreFields(row.parentElement, filled);
  drawHolders(form);
  if (filled && form.elements.holders) restoreFields(form.elements.holders, filled);
}

/** Starts the fields that follow from one that was chosen. */
function followChoice(form, name) {
  const {project, date, to, priority, row, model, hours} = form.elements;
  const find = wanted => state.choices?.projects.find(each => each.name === wanted);
  const now = find(project?.value);
  if (now && date && ['project', 'date'].includes(name)) to.value = now[date.value] ?? '';
  if (now && priority && name === 'project') priority.value = now.priority;
  if (row && name === 'project') drawTasks(form);
  if (name === 'row') drawHolders(form);
  if (model?.value && name === 'model') suggest(hours, String(find(JSON.parse(model.value).like)?.hours ?? ''), '');
}

/** Builds a form's fields for a kind. A workbook that is saved meanwhile changes their choices, and not what was typed. */
function drawFields(form, kind, day) {
  const holder = byId(`${form.id}-fields`);
  const sameKind = !isNew(holder, [kind, state.workbook.path]);
  if (!state.choices || (!isNew(form, state.choices) && sameKind)) return;
  const filled = new FormData(form);
  const first = [state.choices.planStart, day].sort().at(-1);
  keepingFocus(() => {
    holder.replaceChildren(...CHANGE_FIELDS[kind](state.choices, first).filter(Boolean));
    holder.querySelectorAll('input:not([type=checkbox]), select').forEach(field => (field.id = `${form.id}-${field.name}`));
  });
  if (!sameKind) return ['project', 'model'].forEach(name => followChoice(form, name));
  restoreFields(holder, filled);
  if (form.elements.row) drawTasks(form, filled);
}
