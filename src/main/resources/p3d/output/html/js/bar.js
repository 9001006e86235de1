// One bar of the Gantt chart, with its dates and its team.

const ROOM_FOR_TEAM = 0.17;

const beyond = at => (at < 0 || at > 1 ? '.beyond' : '');
const atEdgeOrWithin = at => ({left: percent(clamp(at, 0.004, 0.994))});

/** The work is a project or a task. Dates are {look, text, at}, where at is in days and may have a fraction. */
function workBar(work, project, dates, span, onclick) {
  // A date beyond the axis sits faintly at its edge; the details give the day.
  const marks = dates.map(date => along(date.at, span));
  const markers = dates.map(({look, text}, index) =>
    el(`i.marker.${look}${beyond(marks[index])}`, {title: text, onclick, style: atEdgeOrWithin(marks[index])}));
  if (work.reached !== undefined) {
    const at = along(work.reached + 0.5, span);
    const title = [work.name, `Milestone ${longDate(work.reached)}`, ...dates.map(date => date.text)].join('\n');
    return [
      cell(`marker.milestone${beyond(at)}`, {onclick, title, 'aria-label': title, style: atEdgeOrWithin(at)}),
      ...markers,
      ...barLabel(`${work.terms?.startsWith('Waits') ? 'Wait ends' : 'Milestone'}, ${shortDate(work.reached)}`, clamp(at, 0, 1), clamp(at, 0, 1), marks),
    ];
  }
  if (!work.days.length) return [cell('no-work', {onclick}, project.leftOut ? 'Not planned' : 'No work left')];
  const end = work.last + 1;
  const within = (from, to) => stretch(from - work.first, to - work.first, {from: 0, to: (end - work.first) / 7});
  const title = [
    work.name,
    `${longDate(work.first)} to ${longDate(work.last)}`,
    work.team.map(person => person.name).join(', '),
    ...dates.map(date => date.text),
  ].join('\n');
  const bar = cell(`bar.${project.hue}.${work === project ? 'project' : 'task'}${project.tentative ? '.tentative' : ''}`,
    {onclick, title, 'aria-label': title, style: stretch(work.first, end, span)},
    unbrokenRuns(work.days).map(([from, to]) => el('i.worked', {style: within(from, to)})),
    work.weeksLate > 0 && work.last > work.due && el('i.overdue', {style: within(Math.max(work.first, work.due + 1), end)}));
  return [bar, ...markers, ...barLabel(namedList(work.team), along(work.first, span), along(end, span), marks)];
}

/** Joins days into runs [from, to). Only a work day without work breaks a run. */
function unbrokenRuns(days) {
  const runs = [];
  for (const day of days) {
    let next = runs.at(-1)?.[1];
    while (next < day && !plan.workDays.includes(next % 7)) next++;
    if (next === day) runs.at(-1)[1] = day + 1;
    else runs.push([day, day + 1]);
  }
  return runs;
}

/** Puts a label, such as the team, beside the bar and clear of the markers, or above the bar where there is no room. */
function barLabel(content, from, to, marks) {
  const after = Math.max(to, ...marks.filter(at => at < to + ROOM_FOR_TEAM));
  const before = Math.min(from, ...marks.filter(at => at > from - ROOM_FOR_TEAM));
  let [look, left, right] = ['above', from, 1];
  if (1 - after >= ROOM_FOR_TEAM) {
    [look, left, right] = ['after', after, Math.min(1, ...marks.filter(at => at > after))];
  } else if (before >= ROOM_FOR_TEAM) {
    [look, left, right] = ['before', Math.max(0, ...marks.filter(at => at < before)), before];
  }
  const between = (start, end) => ({left: percent(start), width: percent(end - start)});
  return [
    el(`span.team.${look}`, {style: between(left, right), 'aria-hidden': 'true'}, el('span', {}, content)),
    left > to && el('i.leader', {style: between(to, left)}),
  ];
}
