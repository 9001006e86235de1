// Cost, revenue or margin by project and month.

const MONTH_WIDTH = 84;
const MONEY_NUMBERS = 3;

const amount = value => number(Math.round(value) + 0);

/** Each takes a month's cost and revenue, and says which hours it leaves out. */
const MEASURES = {
  Revenue: {of: (_, revenue) => revenue, lacks: project => project.unbilledHours, word: 'earning',
    legend: `Prices as the hours are booked, else hours × bill rate. ${plan.revenueCaveat}`},
  Cost: {of: cost => cost, lacks: project => project.unratedHours, word: 'costing',
    legend: `Booked hours × each person’s rate. ${plan.costCaveat}`},
  Margin: {of: (cost, revenue) => revenue - cost, lacks: project => Math.max(project.unratedHours, project.unbilledHours),
    word: 'with a margin of', legend: `Revenue less cost. ${plan.costCaveat} ${plan.revenueCaveat}`},
};
const moneyShown = choice('measure', 'Show', MEASURES);
const costOrder = choice('cost-order', 'Order', {
  [plan.hasRevenue ? 'Highest first' : 'Highest cost first']: (a, b) => b.total - a.total,
  'As in the input': () => 0,
});

const unrated = row => (row.unratedHours ? `${hours(row.unratedHours)} without a rate` : '');

function moneyInWords(project, measure) {
  const row = amountsOf([project], measure);
  return [amount(row.total), unrated(row)].filter(Boolean).join(', and ');
}

/** Always a project's whole amount: the data hold no rates by which to split it. */
function costSheet({projects}) {
  const measure = plan.hasRevenue ? moneyShown.value() : MEASURES.Cost;
  const worked = projects.filter(project => project.money.length);
  const rows = worked.map(project => ({project, ...amountsOf([project], measure)})).sort(costOrder.value());
  const signed = worked.filter(project => !project.tentative);
  const all = {name: signed.length < worked.length ? 'All but tentative' : 'All shown', ...amountsOf(signed, measure)};
  const highest = rows.reduce((most, row) => Math.max(most, ...row.byMonth), 0);
  return {
    look: 'cost.weekly',
    rows: rows.length ? [all, ...rows] : [],
    rowHeight: 36,
    // The grid's columns are months here.
    weeks: plan.months.length,
    weekWidth: MONTH_WIDTH,
    head: span => [
      el('div.label', {role: 'columnheader'}, 'Project and its total'),
      el('div.track', {}, weeksIn(span).map(month => el('div', {role: 'columnheader'}, monthName(month)))),
    ],
    cells: (row, span) => costRow(row, highest, span),
    summary: `${count(signed.length, 'project')}, ${measure.word} ${amount(all.total)}`,
    controls: plan.hasRevenue ? [moneyShown.control, costOrder.control] : [costOrder.control],
    legend: [el('span', {}, measure.legend.trim())],
  };
}

function monthName(index) {
  const [year, month] = plan.months[index].split('-');
  return `${MONTHS[month - 1]} ${year}`;
}

function amountsOf(projects, measure) {
  const byMonth = new Float64Array(plan.months.length);
  for (const {money} of projects) {
    for (let at = 0; at < money.length; at += MONEY_NUMBERS) byMonth[money[at]] += measure.of(money[at + 1], money[at + 2]);
  }
  return {byMonth, total: sum(byMonth), unratedHours: sum(projects, measure.lacks)};
}

function costRow(row, highest, span) {
  const {project, byMonth, total} = row;
  const monthCell = month => {
    const value = byMonth[month];
    if (!value) return cell('blank');
    const title = `${project?.name ?? row.name}, ${monthName(month)}: ${number(value)}`;
    return cell(project ? `amount.heat-${value < highest / 2 ? 1 : 2}` : 'sum', {title, 'aria-label': title}, amount(value));
  };
  return [
    rowLabel(project ? {onclick: () => showProject(project), title: project.name} : {}, project && dot(project),
      twoLines(project ? named(project) : row.name, unrated(row)), el('span.total', {}, amount(total))),
    el('div.track', {}, weeksIn(span).map(monthCell)),
  ];
}
