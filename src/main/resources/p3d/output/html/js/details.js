// The dialog, and the details of a project or a task in it.

function showDialog(title, subtitle, body, buttons = []) {
  const dialog = byId('dialog');
  const close = el('button', {id: 'close', autofocus: '', onclick: () => dialog.close()}, 'Close');
  keepingFocus(() => dialog.replaceChildren(
    el('header', {}, el('div', {}, el('h2', {id: 'dialog-title'}, title), el('p.muted', {}, subtitle)), buttons, close),
    el('div.body', {}, body)));
  // Only the backdrop is the dialog itself; its content covers the rest.
  dialog.onclick = event => { if (event.target === dialog) dialog.close(); };
  if (!dialog.open) dialog.showModal();
}

/** Rows are [term, value]; those without a value are left off. */
const facts = rows => el('dl.facts', {}, rows
  .filter(([, value]) => value)
  .map(([term, value]) => el('div', {}, el('dt', {}, term), el('dd', {}, value))));

const dateFacts = dates => Object.entries(dates).map(([term, day]) => [term, day !== undefined && longDate(day)]);

const table = (headings, rows) => rows.length > 0 && el('div.scrolls', {}, el('table', {},
  el('thead', {}, el('tr', {}, headings.map(heading => el('th', {}, heading)))),
  el('tbody', {}, rows.map(row => el('tr', {}, row.map(value => el('td', {}, value)))))));

const estimate = task => (task.former ? 'Removed' : hours(task.estimated));

function showProject(project) {
  const {start, first, last, due, deadline, manager} = project;
  showDialog(named(project), [project.type && named(project.type), ' ', statusBadge(project)], [
    facts([
      ['Manager', manager && named(manager)],
      ...dateFacts({'Start': start, 'First day': first, 'Last day': last, 'Due': due, 'Deadline': deadline}),
    ]),
    table(['Task', 'Team', 'Estimated', 'Booked', 'First day', 'Last day'], project.tasks.map(task =>
      [named(task), namedList(task.team), estimate(task), hours(task.booked), longDate(task.first), longDate(task.last)])),
  ]);
}

function showTask(task) {
  showDialog(named(task), named(task.project), [
    facts([
      ['Estimated', estimate(task)],
      ['Booked', hours(task.booked)],
      ...dateFacts({'First day': task.first, 'Last day': task.last}),
      ['After', task.after?.length && namedList(task.after.map(name => ({name})))],
    ]),
    table(['Person', 'Role', 'Booked', 'Weeks with work'], task.seats.map(seat =>
      [named(seat.person), named(seat.role), hours(seat.booked), seat.byWeek.size])),
  ]);
}
