// The Gantt chart of projects and their tasks.

const MOST_WEEKS_ADDED_FOR_DATES = 8;
const NEVER = Number.MAX_SAFE_INTEGER;

const scheduleOutline = new Outline(6);
const scheduleOrder = choice('order', 'Order', {
  'By start': (a, b) => (a.first ?? NEVER) - (b.first ?? NEVER),
  'By finish': (a, b) => (a.last ?? NEVER) - (b.last ?? NEVER),
  'Most late first': (a, b) => (b.weeksLate ?? 0) - (a.weeksLate ?? 0),
  'As in the input': () => 0,
});
const scheduleZoom = choice('zoom', 'Zoom', {'Whole plan': 2, 'Months': 44, 'Weeks': 140});

function scheduleSheet({projects, tasks}) {
  const tasksOf = project => project.tasks.filter(task => tasks.has(task));
  const rows = scheduleOutline.rows(projects, tasksOf, scheduleOrder.value());
  return {
    look: 'schedule',
    rows,
    rowHeight: 36,
    weeks: scheduleWeeks(),
    weekWidth: scheduleZoom.value(),
    backdrop: span => el('div.guides', {}, weeksIn(span).map(() => el('i'))),
    head: span => axisHead('Project and manager', span),
    cells: ({group, child}, span) => (child ? taskRow(child, span) : projectRow(group, span)),
    summary: `${count(projects.length, 'project')}, ${count(tasks.size, 'task')}`,
    controls: [scheduleOutline.button(), scheduleOrder.control, scheduleZoom.control],
    legend: [
      legendKey('worked', 'Work'),
      legendKey('paused', 'Pause'),
      projects.some(project => project.due !== undefined) && legendKey('due', 'Due'),
      projects.some(project => project.deadline !== undefined) && legendKey('deadline', 'Deadline'),
      projects.some(project => project.weeksLate) && legendKey('overdue', 'Late'),
      today() < 0 && el('span', {}, 'Today is before the plan'),
      today() >= 7 * scheduleWeeks() && el('span', {}, 'Today is after the plan'),
    ],
  };
}

/** The axis runs on to show due dates and deadlines that follow soon after the work. */
function scheduleWeeks() {
  return plan.projects
    .flatMap(project => [weekOf(project.due) + 1, weekOf(project.deadline) + 1])
    .filter(weeks => weeks <= plan.weeks + MOST_WEEKS_ADDED_FOR_DATES)
    .reduce((most, weeks) => Math.max(most, weeks), plan.weeks + 1);
}

function projectRow(project, span) {
  const about = namedList([project.type, project.manager].filter(Boolean));
  const dates = [['due', 'Due', project.due], ['deadline', 'Deadline', project.deadline]]
    .filter(([, , day]) => day !== undefined)
    .map(([look, text, day]) => ({look, text: `${text} ${longDate(day)}`, day}));
  return [
    scheduleOutline.label(project, dot(project), twoLines(named(project), about), statusBadge(project)),
    track(span, workBar(project, project, dates, span, () => showProject(project))),
  ];
}

function taskRow(task, span) {
  const onclick = () => showTask(task);
  return [
    rowLabel({onclick, title: task.name}, el('span.child', {}, named(task))),
    track(span, workBar(task, task.project, [], span, onclick)),
  ];
}

function statusBadge(project) {
  if (project.leftOut) return el('span.badge', {}, 'Left out');
  if (project.former) return el('span.badge', {}, 'Removed');
  if (project.weeksLate) return el('span.badge.bad', {}, `${project.weeksLate} wk late`);
  return project.broughtForward && el('span.badge.open', {}, 'Early start');
}
