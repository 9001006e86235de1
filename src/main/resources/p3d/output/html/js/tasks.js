// The summary by task.

const COLLATOR = new Intl.Collator('en', {numeric: true});
const namesOf = things => things.map(thing => thing.name).join(', ');

const textColumn = (title, things, mark = () => null) => ({
  title,
  look: 'text',
  content: task => [mark(task), el('span', {title: namesOf(things(task))}, namedList(things(task)))],
  compare: (a, b) => COLLATOR.compare(namesOf(things(a)), namesOf(things(b))),
});

const figureColumn = (title, look, field, spell) => ({
  title,
  look,
  content: task => (task[field] === undefined ? '–' : spell(task[field])),
  compare: (a, b) => (a[field] ?? NEVER) - (b[field] ?? NEVER),
});

const TASK_COLUMNS = [
  textColumn('Project', task => [task.project], task => dot(task.project)),
  textColumn('Task', task => [task]),
  textColumn('Role', task => task.roles),
  textColumn('Team', task => task.team),
  figureColumn('Estimated', 'number', 'estimated', hours),
  figureColumn('Booked', 'number', 'booked', hours),
  figureColumn('First day', 'date', 'first', longDate),
  figureColumn('Last day', 'date', 'last', longDate),
];

const taskOrder = {column: undefined, sign: 1};

function tasksSheet({tasks}) {
  const rows = [...tasks];
  if (taskOrder.column) rows.sort((a, b) => taskOrder.sign * taskOrder.column.compare(a, b));
  const total = field => hours(sum(rows, task => task[field] ?? 0));
  return {
    look: 'tasks',
    rows,
    rowHeight: 36,
    head: () => TASK_COLUMNS.map(taskHeading),
    cells: task => TASK_COLUMNS.map(column => cell(column.look, {onclick: () => showTask(task)}, column.content(task))),
    summary: `${count(rows.length, 'task')}, ${total('estimated')} estimated, ${total('booked')} booked`,
    controls: [],
    legend: [el('span', {}, 'Booked hours allow for each person’s factor and the minimum booking')],
  };
}

function taskHeading(column, index) {
  const sorted = taskOrder.column === column;
  const onclick = () => {
    Object.assign(taskOrder, {column, sign: sorted ? -taskOrder.sign : 1});
    redraw();
  };
  const direction = sorted && (taskOrder.sign > 0 ? 'ascending' : 'descending');
  return el(`div.${column.look}`, {role: 'columnheader', 'aria-sort': direction},
    el('button', {id: `sort-${index}`, onclick}, column.title));
}
