// All scenarios in one table.

const MOST_PROJECTS_COMPARED = 100;

const cellParts = cell => [
  cell.text,
  cell.late && [' ', el('span.late', {}, cell.late)],
  cell.onTime && el('small', {}, `${cell.onTime} on time`),
];

const difference = row => row.difference && el(`span.badge.${row.look}`, {}, row.difference);

function overviewRows(scenarios, part, isShown) {
  const byKey = scenarios.map(scenario => new Map(scenario[part].map(row => [row.key, row])));
  const names = new Map(scenarios.flatMap(scenario => scenario[part].filter(isShown).map(row => [row.key, row.name])));
  return [...names].map(([key, name]) => {
    const rows = byKey.map(own => own.get(key));
    const without = rows.find(row => row?.cells.length > 1)?.cells.at(-2);
    return el('tr', {},
      el('th', {scope: 'row'}, named({name})),
      el('td', {}, without ? cellParts(without) : '–'),
      rows.map(row => el('td', {}, row ? [cellParts(row.cells.at(-1)), difference(row) && el('div', {}, difference(row))].flat() : '–')));
  });
}

/** Only those that rest on the workbook and the plan as they are can be compared. */
function overview(all) {
  const scenarios = all.filter(scenario => scenario.figures && !scenario.outOfDate);
  if (scenarios.length < 2) return null;
  const projects = overviewRows(scenarios, 'projects', row => row.difference);
  const way = ({terms: {way}}) => el('small', {}, way === 'afresh' ? 'Planned afresh' : 'Planned steadily');
  return el('div.card', {},
    el('h2', {}, 'Side by side'),
    wideTable('Scenarios side by side', ['', ['No change', way(scenarios[0])], ...scenarios.map(scenario => [scenario.title, way(scenario)])],
      [...overviewRows(scenarios, 'figures', () => true), ...projects.slice(0, MOST_PROJECTS_COMPARED)]),
    el('p.muted.small', {}, 'Each difference is from the workbook planned in the same way as that scenario, without its change.',
      projects.length > MOST_PROJECTS_COMPARED && ` The cards below have the other ${projects.length - MOST_PROJECTS_COMPARED} projects that change.`));
}
