// The heat map of load by person and week.

const loadFigure = choice('figure', 'Show', {
  'Booked hours': booked => number(booked),
  'Free hours': (booked, capacity) => number(Math.max(0, capacity - booked)),
  'Percent': (booked, capacity) => (booked > capacity ? '–' : Math.round(100 * booked / capacity)),
});

function loadSheet({people, seats}) {
  const booked = sum(people, person => sum(person.booked));
  const capacity = sum(people, person => sum(person.capacity));
  return {
    look: 'load.weekly',
    rows: people,
    rowHeight: 44,
    weeks: plan.weeks,
    weekWidth: NARROW_WEEK,
    firstWeekInSight: recentWeek(),
    head: span => axisHead('Person and roles', span),
    cells: (person, span) => loadRow(person, seats, span),
    summary: `${count(people.length, 'person', 'people')}, ${hours(booked)} of ${hours(capacity)}`,
    controls: [loadFigure.control],
    legend: [
      legendKey('heat-0', 'Idle'),
      legendKey('heat-1', 'Under half'),
      legendKey('heat-2', 'Half or more'),
      legendKey('heat-3', 'Full'),
      legendKey('heat-0.short', 'Days away'),
      people.some(person => person.mornings.some((days, week) => days !== person.afternoons[week]))
        && legendKey('heat-0.half', 'Half days away'),
      legendKey('away', 'Unavailable'),
      people.some(person => person.seats.some(seat => !seats.has(seat))) && legendKey('other', 'Only other work'),
      el('span.on-screen', {}, 'Click a week for its timetable'),
    ],
  };
}

function loadRow(person, seats, span) {
  const chosen = hoursByWeek(person.seats.filter(seat => seats.has(seat)));
  const daysOff = plan.workDays.filter(day => !person.workDays.includes(day));
  const about = person.former
    ? el('span', {}, 'No longer in the portfolio')
    : dotted([person.external ? ['External'] : [], daysOff.length ? [`Off ${daysOff.map(weekday).join(', ')}`] : [], namedList(person.groups), namedList(person.roles)]);
  return [
    rowLabel({title: `${person.name}\n${about.textContent}`}, avatar(person), twoLines(named(person), about),
      el('span.total', {title: 'Booked share of capacity'}, shareOf(sum(person.booked), sum(person.capacity)))),
    track(span, weeksIn(span).map(week => loadCell(person, week, chosen[week] > 0))),
  ];
}

/** Always the whole load, or a filter would make busy people look free. Other work is set back. */
function loadCell(person, week, chosen) {
  const [booked, capacity] = [person.booked[week], person.capacity[week]];
  const missed = person.workDays
    .map(day => ({day, absence: absenceOn(person, 7 * week + day)}))
    .filter(({absence}) => absence && absence !== 'off');
  const when = missed.map(({day, absence}) => (absence === 'day' ? weekday(day) : `${weekday(day)} ${absence}`));
  const title = `${person.name}, ${weekLabel(week)}: ${loadInWords(person, week)}${when.length ? `; away ${when.join(', ')}` : ''}`;
  const attributes = {title, 'aria-label': title, onclick: () => showTimetable(person, week)};
  if (!booked && !capacity) return cell('heat.away', attributes);
  const short = missed.some(({absence}) => absence === 'day') || 7 * week + person.workDays[0] < plan.planStart;
  const mark = capacity > 0 && (short ? '.short' : missed.length && '.half');
  const look = `heat.heat-${heat(booked, capacity)}${mark || ''}${booked && !chosen ? '.other' : ''}`;
  return cell(look, attributes, loadFigure.value()(booked, capacity));
}

function heat(booked, capacity) {
  if (!booked) return 0;
  if (booked > capacity) return 'past';
  if (booked === capacity) return 3;
  return booked < capacity / 2 ? 1 : 2;
}

/** The past of a re-plan can hold work for which today's portfolio has no capacity. */
function loadInWords(person, week) {
  const [booked, capacity] = [person.booked[week], person.capacity[week]];
  if (booked > capacity) return `${hours(booked)} booked`;
  return capacity ? `${number(booked)} of ${hours(capacity)} booked` : 'no hours available';
}
