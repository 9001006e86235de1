// Hours by week, task and person.

const hoursOutline = new Outline(40);
const hoursGrouping = choice('grouping', 'Group', {
  'By project': {
    title: 'Project, task and person',
    groups: selection => selection.projects,
    seatsOf: project => project.tasks.flatMap(task => task.seats),
    mark: dot,
    detail: seat => seat.person,
  },
  'By person': {
    title: 'Person, task and project',
    groups: selection => selection.people,
    seatsOf: person => [...person.seats].sort((a, b) => a.task.first - b.task.first),
    mark: avatar,
    detail: seat => seat.task.project,
  },
});

function hoursSheet(selection) {
  const grouping = hoursGrouping.value();
  const seatsOf = group => grouping.seatsOf(group).filter(seat => selection.seats.has(seat));
  const rows = hoursOutline.rows(grouping.groups(selection), seatsOf);
  return {
    look: 'hours.weekly',
    rows,
    rowHeight: 36,
    weeks: plan.weeks,
    weekWidth: NARROW_WEEK,
    head: span => axisHead(grouping.title, span),
    cells: ({group, child}, span) =>
      (child ? seatRow(child, grouping.detail(child), span) : groupRow(group, seatsOf(group), grouping.mark, span)),
    summary: `${hours(sum([...selection.seats], seat => seat.booked))} booked`,
    controls: [hoursOutline.button(), hoursGrouping.control],
    legend: [],
  };
}

function groupRow(group, seats, mark, span) {
  const sums = hoursByWeek(seats);
  return [
    hoursOutline.label(group, mark(group), twoLines(named(group)), el('span.total', {}, hours(sum(sums)))),
    track(span, weeksIn(span).map(week => cell('sum', {}, sums[week] > 0 && number(sums[week])))),
  ];
}

function seatRow(seat, detail, span) {
  const {task, person, role} = seat;
  const bookingCell = week => {
    const booked = seat.byWeek.get(week);
    if (!booked) return cell('blank');
    const title = `${person.name}, ${weekLabel(week)}: ${hours(booked)} on ${task.name}`;
    return cell(`booking.${task.project.hue}`, {title, onclick: () => showTimetable(person, week)}, number(booked));
  };
  return [
    rowLabel({onclick: () => showTask(task), title: namesOf([task, detail, role])},
      el('span.child', {}, twoLines(named(task), namedList([detail, role]))), el('span.total', {}, hours(seat.booked))),
    track(span, weeksIn(span).map(bookingCell)),
  ];
}
