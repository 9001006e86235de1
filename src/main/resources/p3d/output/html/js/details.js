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

/** Each link leads on to the details of its other end. A project also lists its tasks' links to other projects. */
function linkFacts(work) {
  return [['After', 'links', 'from'], ['Followed by', 'followers', 'to']].map(([term, side, end]) => {
    const buttons = withTasksLinks(work, side).map(link =>
      el('button.jump', {onclick: () => showDetails(link[end])}, linkInWords(link, link[end])));
    return [term, buttons.length && buttons];
  });
}

function showDetails(work) {
  (work.project ? showTask : showProject)(work);
  byId('close').focus();
}

/** Returns what the findings say of a late project or a bid. */
const reasonsOf = ({name}) => [...document.querySelectorAll('.finding.reasons article')]
  .filter(article => article.dataset.project === name)
  .map(article => el('div.reasons', {}, article.cloneNode(true)));

function showProject(project) {
  const {start, first, last, end, due, deadline, manager} = project;
  showDialog(named(project), [project.type && named(project.type), ' ', statusBadge(project)], [
    facts([
      ['Manager', manager && named(manager)],
      ...dateFacts({'Start': start, 'First day': first, 'Last day': last, 'Last milestone': end, 'Due': due, 'Deadline': deadline}),
      ...dateFacts({P50: project.p50, P80: project.p80}),
      ['On time', project.onTime],
      ['Risk comes from', project.drivers],
      ['Client', project.client && named(project.client)],
      ['Chance', project.tentative],
      ['Hours', !project.former && `${number(project.worked)} worked and ${number(project.toCome)} to come, `
        + `of ${number(sum(project.tasks, task => task.estimated ?? 0))} estimated`],
      ...Object.entries(MEASURES).map(([term, measure]) =>
        [term, project.money?.length && (plan.hasRevenue || term === 'Cost') && moneyInWords(project, measure)]),
      ['Late cost', project.lateCost && number(project.lateCost)],
      ...linkFacts(project),
    ]),
    reasonsOf(project),
    table(['Task', 'Team', 'Estimated', 'Booked', 'First day', 'Last day'], project.tasks.map(task =>
      [named(task), namedList(task.team), estimate(task), hours(task.booked), longDate(task.first), longDate(task.last)])),
  ]);
}

function showTask(task) {
  showDialog(named(task), named(task.project), [
    facts([
      ['Estimated', estimate(task)],
      ['Booked', hours(task.booked)],
      ...dateFacts(task.reached === undefined ? {'First day': task.first, 'Last day': task.last} : {'Milestone': task.reached}),
      ...dateFacts({'Start': task.start, 'Deadline': task.deadline}),
      ['Terms', task.terms],
      ...linkFacts(task),
    ]),
    table(['Person', 'Role', 'Booked', 'Weeks with work'], task.seats.map(seat =>
      [named(seat.person), named(seat.role), hours(seat.booked), seat.byWeek.size])),
  ]);
}
