// Demand against capacity, by role and week.

function demandSheet({roles}) {
  return {
    look: 'demand.weekly',
    rows: roles,
    rowHeight: 112,
    weeks: plan.weeks,
    weekWidth: plan.people.length > 20 ? 40 : NARROW_WEEK,
    firstWeekInSight: recentWeek(),
    head: span => axisHead('Role, in hours a week', span),
    cells: demandRow,
    summary: count(roles.length, 'role'),
    controls: [],
    legend: [
      legendKey('in-role', 'Demand: booked in this role'),
      legendKey('elsewhere', 'Booked in other roles'),
      legendKey('spare', 'Free'),
      el('span', {}, el('span.peak', {}, '▲'), ' Nobody free'),
    ],
  };
}

/** Someone with several roles counts towards the capacity of each. */
function demandOf(role) {
  const demand = hoursByWeek(role.seats);
  return Array.from(demand, (booked, week) => {
    const capacity = sum(role.holders, person => person.capacity[week]);
    const free = sum(role.holders, person => Math.max(0, person.capacity[week] - person.booked[week]));
    return {booked, capacity, free, elsewhere: Math.max(0, capacity - free - booked)};
  });
}

function demandRow(role, span) {
  const weeks = (role.demand ??= demandOf(role));
  const highest = Math.max(1, ...weeks.map(week => Math.max(week.booked, week.capacity)));
  const total = figure => sum(weeks, week => week[figure]);
  const about = [
    count(role.holders.length, 'person', 'people'),
    `${number(total('booked'))} of ${hours(total('capacity'))}`,
    `${shareOf(total('free'), total('capacity'))} free`,
  ];
  return [
    rowLabel({title: role.name}, twoLines(named(role), about.map(line => el('div', {}, line))),
      el('span.captions', {'aria-hidden': 'true'}, el('b', {}, 'Demand'), 'Capacity')),
    track(span, weeksIn(span).map(week => demandCell(role, week, weeks[week], highest))),
  ];
}

function demandCell(role, week, {booked, capacity, free, elsewhere}, highest) {
  const title = `${role.name}, ${weekLabel(week)}: demand ${hours(booked)}, capacity ${hours(capacity)}, `
    + `in other roles ${hours(elsewhere)}, free ${hours(free)}`;
  const part = (look, value) => value > 0 && el(`i.${look}`, {style: {height: percent(value / highest)}});
  return cell('column', {title, 'aria-label': title},
    el('span.peak', {}, capacity > 0 && !free && '▲'),
    el('span.stack', {}, part('spare', free), part('elsewhere', elsewhere), part('in-role', booked)),
    el('b', {}, Math.round(booked)),
    el('small', {}, Math.round(capacity)));
}
