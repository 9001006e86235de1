// Each scenario beside the current plan.

const MOST_ROWS_UNFOLDED = 30;

function besideTable(first, headings, rows) {
  const compared = headings.length > 1;
  return table('.beside', [first, ...headings, ...(compared ? [headings.length > 2 ? 'Due to the change' : 'Difference'] : [])], rows.map(row =>
    el('tr', {},
      el('th', {scope: 'row'}, named(row)),
      row.cells.map(cell => el('td', {}, cellParts(cell))),
      compared && el('td', {}, difference(row) ?? el('span.muted', {}, 'none')))));
}

/** Builds its table when it is first unfolded, as a large portfolio has thousands of rows. */
function projectsFold(title, headings, rows, open) {
  if (!rows.length) return null;
  const fold = el('details', {open: open && ''}, el('summary', {}, title));
  const build = () => fold.open && fold.children.length === 1 && fold.append(besideTable('Project', headings, rows));
  fold.ontoggle = build;
  build();
  return fold;
}

function comparison({headings, figures, projects}, latest) {
  const moved = projects.filter(row => row.difference);
  const others = projects.filter(row => !row.difference);
  return [
    besideTable('In all', headings, figures),
    projectsFold(`${count(moved.length, 'project')} with another end, or lateness`, headings, moved, latest && moved.length <= MOST_ROWS_UNFOLDED),
    projectsFold(count(others.length, 'project') + (headings.length > 1 ? ' with the same end' : ''), headings, others, false),
  ];
}

async function forget({id}) {
  if (await act('forget', {id})) (byId('answers').querySelector('h2') ?? byId('tab-scenarios')).focus();
}

function scenarioCard(scenario, index) {
  const {id, title, outcome} = scenario;
  const heading = el('h2', {id: `title-${id}`, tabindex: -1}, title);
  const remove = button('', `forget-${id}`, 'Remove', () => forget(scenario));
  if (scenario.inWorkbook) {
    return el('article.card.scenario', {}, heading,
      el('div.row.middle', {}, el('p.grow', {}, el('span.badge.good', {}, 'Done'), ' The workbook has this change now.'), remove));
  }
  const again = () => (scenario.terms.timeLimit ? startSearch('scenario', {with: id}) : planScenario({with: id}));
  return el('article.card.scenario', {},
    heading,
    !outcome && el('p.muted', {}, 'Plan it again to see it beside the current plan.'),
    scenario.outOfDate && outOfDate(),
    outcome?.heading ? failureBox(outcome) : scenario.missed?.length > 0 && failureBox({heading: 'It misses a deadline', reasons: scenario.missed}),
    scenario.figures && comparison(scenario, index === 0),
    outcome && el('p.muted.small', {}, [...scenario.remarks, ...scenario.steadiness].join(' ')),
    el('div.row', {},
      outcome?.plan && !scenario.outOfDate && button('.searches.ahead', `ahead-${id}`, 'Go ahead', () => act('ahead', {id})),
      outcome?.plan && el('a.button', {id: `dashboard-${id}`, href: fileAddress(outcome.plan.id, 'dashboard'), target: '_blank'}, 'Open its dashboard'),
      el('a.button.workbook', {id: `workbook-${id}`, href: fileAddress(id, 'workbook'), download: ''}, 'Download as a workbook'),
      button('.searches.again', `again-${id}`, 'Plan again', again),
      remove));
}

function drawScenarios() {
  const {choices, proposal, failure, scenarios} = state;
  const current = currentPlan();
  const ready = Boolean(choices && (current || failure || scenarios.length));
  byId('ask').hidden = !ready;
  byId('no-scenarios').textContent = ready ? '' : choices ? 'Make a plan first. A scenario is shown beside it.' : 'Mend the workbook first.';
  const basis = current ? `Planned from the ${current === proposal ? 'proposed' : 'accepted'} plan, and shown beside it.` : 'There is no plan to compare with, so a scenario is planned from the start.';
  byId('ask-hint').textContent = `${basis} Your workbook and your plans stay as they are until you go ahead.`;
  if (ready) drawChange(current);
  if (isNew(byId('scenarios'), revision)) {
    fill('overview', scenarios, () => overview(scenarios));
    fill('answers', scenarios, () => scenarios.map(scenarioCard));
  }
}
