// The time axis that the views share: months, weeks, and the lines for today and the as-of day.

const MOST_WEEKS_WITH_MONTHS = 130;
const NARROW_WEEK = 27;

const weeksIn = span => Array.from({length: span.to - span.from}, (_, index) => span.from + index);

/** How far along the axis a day begins, from 0 to 1. */
const along = (day, span) => (day - 7 * span.from) / (7 * (span.to - span.from));

const stretch = (from, to, span) =>
  ({left: percent(along(from, span)), width: percent(along(to, span) - along(from, span))});

/** Last week while the plan is running, and otherwise its first. */
const recentWeek = () => (weekOf(today()) < plan.weeks ? Math.max(0, weekOf(today()) - 1) : 0);

function axisHead(title, span) {
  const weeks = weeksIn(span).map(week =>
    el('div.week', {role: 'columnheader', title: `Week ${week + 1}: ${weekLabel(week)}, from ${longDate(7 * week)}`},
      el('b', {}, dateOf(7 * week).getUTCDate()), el('small', {}, weekLabel(week).slice(-3))));
  const flags = moments(span).map(({look, text, style}) => el(`span.flag.${look}`, {style}, text));
  return [
    el('div.label', {role: 'columnheader'}, title),
    el('div.track', {}, el('div.months', {'aria-hidden': 'true'}, months(span), flags), weeks),
  ];
}

function months(span) {
  const byYear = span.to - span.from > MOST_WEEKS_WITH_MONTHS;
  const pieces = [];
  for (let day = 7 * span.from; day < 7 * span.to;) {
    const [year, month] = [dateOf(day).getUTCFullYear(), dateOf(day).getUTCMonth()];
    const next = Math.min(7 * span.to, Date.UTC(year, byYear ? 12 : month + 1) / DAY_MS - plan.epochDay);
    const text = byYear ? el('b', {}, year) : [el('b', {}, MONTHS[month]), el('small', {}, ` ${year}`)];
    pieces.push(el(month === 0 && !byYear ? 'span.month.january' : 'span.month', {style: stretch(day, next, span)}, el('span', {}, text)));
    day = next;
  }
  return pieces;
}

function moments(span) {
  const now = today();
  // The earlier flag points left, so that the two never cover each other.
  const asOfFirst = plan.asOf <= now;
  return [
    {look: asOfFirst ? 'as-of.back' : 'as-of', text: 'As of', day: plan.asOf},
    {look: plan.asOf > now ? 'today.back' : 'today', text: 'Today', day: now + 0.5},
  ]
    .filter(({day}) => day >= 7 * span.from && day < 7 * span.to)
    .map(moment => ({...moment, style: {left: percent(along(moment.day, span))}}));
}

/** The part of a row that lies under the axis. */
const track = (span, ...content) =>
  el('div.track', {}, ...content, moments(span).map(({look, style}) => el(`i.moment.${look}`, {style})));
