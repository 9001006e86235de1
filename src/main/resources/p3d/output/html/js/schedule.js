// The Gantt chart of projects and their tasks.

const MOST_WEEKS_ADDED_FOR_DATES = 8;
const NEVER = Number.MAX_SAFE_INTEGER;

const scheduleOutline = new Outline(6);
const scheduleOrder = choice('order', 'Order', {
  'By start': (a, b) => (a.first ?? NEVER) - (b.first ?? NEVER),
  'By finish': (a, b) => (a.end ?? a.last ?? NEVER) - (b.end ?? b.last ?? NEVER),
  'Most late first': (a, b) => (b.weeksLate ?? 0) - (a.weeksLate ?? 0),
  'As in the input': () => 0,
});
const scheduleZoom = choice('zoom', 'Zoom', {'Whole plan': 2, 'Months': 44, 'Weeks': 140});
const scheduleLinks = choice('links', 'Links', {'All': () => true, 'Across projects': link => link.across, 'None': () => false});

const hasDeadline = work => work.deadline !== undefined;

function scheduleSheet({projects, tasks}) {
  const tasksOf = project => project.tasks.filter(task => tasks.has(task));
  const rows = scheduleOutline.rows(projects, tasksOf, scheduleOrder.value());
  const arrows = new Arrows(rows, scheduleLinks.value());
  const anyTask = test => projects.some(project => project.tasks.some(test));
  return {
    look: 'schedule',
    rows,
    rowHeight: 36,
    weeks: scheduleWeeks(),
    weekWidth: scheduleZoom.value(),
    backdrop: span => el('div.guides', {}, weeksIn(span).map(() => el('i'))),
    head: span => axisHead('Project and manager', span),
    cells: ({group, child}, span) =>
      (child ? taskRow : projectRow)(child ?? group, span, arrows.through(child ?? group, span)),
    summary: `${count(projects.length, 'project')}, ${count(tasks.size, 'task')}`,
    controls: [scheduleOutline.button(), scheduleOrder.control, scheduleZoom.control, scheduleLinks.control],
    legend: [
      legendKey('worked', 'Work'),
      legendKey('paused', 'Pause'),
      projects.some(project => project.p50 !== undefined) && legendKey('band', 'P50 to P80'),
      projects.some(project => project.due !== undefined) && legendKey('due', 'Due'),
      anyTask(task => task.start !== undefined) && legendKey('start', 'Start'),
      (projects.some(hasDeadline) || anyTask(hasDeadline)) && legendKey('deadline', 'Deadline'),
      anyTask(task => task.reached !== undefined) && legendKey('milestone', 'Milestone'),
      anyTask(task => task.meeting) && legendKey('meeting', 'Meeting'),
      anyTask(task => task.links.some(link => link.fromStart)) && legendKey('from-start', 'From the start (SS, SF)'),
      projects.some(project => project.weeksLate) && legendKey('overdue', 'Late'),
      today() < 0 && el('span', {}, 'Today is before the plan'),
      today() >= 7 * scheduleWeeks() && el('span', {}, 'Today is after the plan'),
    ],
  };
}

/** The axis runs on to show due dates, deadlines, forecasts and milestones that follow soon after the work. */
function scheduleWeeks() {
  return plan.projects
    .flatMap(project => [project.due, project.deadline, project.p80, ...project.tasks.flatMap(task => [task.deadline, task.reached])])
    .map(day => weekOf(day) + 1)
    .filter(weeks => weeks <= plan.weeks + MOST_WEEKS_ADDED_FOR_DATES)
    .reduce((most, weeks) => Math.max(most, weeks), plan.weeks + 1);
}

/** A date's mark, if there is such a date. It stands so far into its day. */
const dateMark = (look, text, day, into) => (day === undefined ? [] : [{look, text: `${text} ${longDate(day)}`, at: day + into}]);

function projectRow(project, span, arrows) {
  const about = [namedList([project.client, project.type, project.manager].filter(Boolean)), afterInWords(withTasksLinks(project, 'links'))];
  // Dated and closing milestones are promises, so they show even while the project is folded.
  const promised = project.tasks.filter(task => task.start !== undefined || hasDeadline(task) || task.reached === project.end);
  const dates = [
    ...dateMark('due', 'Due', project.due, 1),
    ...dateMark('deadline', 'Deadline', project.deadline, 1),
    ...promised.flatMap(task => dateMark('milestone', `${task.name}:`, task.reached, 0.5)),
  ];
  return [
    scheduleOutline.label(project, dot(project), twoLines(named(project), dotted(about)), statusBadge(project)),
    track(span, arrows, [...workBar(project, project, dates, span, () => showProject(project)), band(project, span)]),
  ];
}

/** The forecast, from P50 to P80. */
const band = ({p50, p80}, span) => p50 !== undefined && el('i.band', {title: `P50 ${longDate(p50)}, P80 ${longDate(p80)}`, style: stretch(p50, p80 + 1, span)});

function taskRow(task, span, arrows) {
  const onclick = () => showTask(task);
  const dates = [
    ...dateMark('start', 'Start', task.start, 0),
    ...dateMark('deadline', 'Deadline', task.deadline, 1),
    ...dateMark('meeting', 'Meeting', task.meeting ? task.days[0] : undefined, 0.5),
  ];
  // An arrow says all there is to say about a plain link within the project.
  const about = dotted([task.terms ? [task.terms] : [], afterInWords(task.links.filter(link => link.across || link.kind || link.lag))]);
  const name = about.childNodes.length ? twoLines(named(task), about) : named(task);
  return [
    rowLabel({onclick, title: `${task.name}\n${about.textContent}`.trim()}, el('span.child', {}, name)),
    track(span, arrows, workBar(task, task.project, dates, span, onclick)),
  ];
}

function statusBadge(project) {
  if (project.leftOut) return el('span.badge', {}, 'Left out');
  if (project.former) return el('span.badge', {}, 'Removed');
  if (project.weeksLate) return el('span.badge.bad', {}, `${project.weeksLate} wk late`);
  return project.broughtForward && el('span.badge.open', {}, 'Early start');
}
