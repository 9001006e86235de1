// The two forms of a change: one tries it as a scenario, and one writes it into the workbook as news.

const change = byId('change');
const terms = byId('terms');
const report = byId('report');

const offer = (form, kinds) => form.elements.kind.append(...Object.entries(kinds).map(([kind, label]) => option(kind, label)));
offer(change, {
  person: 'Add a person',
  away: 'Someone is away',
  take: 'Take a bid',
  drop: 'Drop a bid',
  date: 'Move a date',
  priority: 'Change a priority',
  won: 'Win a project',
  left: 'A task has so much left',
  pin: 'Pin a task',
});
offer(report, {
  away: 'Someone was, or will be, away',
  left: 'A task has so much left',
  won: 'A project is won',
  take: 'A bid is won',
  drop: 'A bid is lost',
  pin: 'A task is pinned',
  date: 'A date has moved',
  priority: 'A priority has changed',
  person: 'Someone joins',
});

function drawChange(current) {
  const {scenarios} = state;
  const kind = change.elements.kind.value;
  showFields('#ask .from-plan', Boolean(current));
  showFields('#with-label', scenarios.length > 0);
  if (current) suggestAsOf(terms.asOf, current);
  // Nothing forces work to move for a hire or a priority, so a steady plan would hardly show them.
  if (isNew(terms.way, kind)) terms.way.value = kind === 'person' || kind === 'priority' ? 'afresh' : 'steady';
  if (isNew(terms.with, scenarios.map(({id}) => id))) {
    const chosen = terms.with.value;
    terms.with.replaceChildren(option('', 'No other change'), ...scenarios.map(({id, title}) => option(id, title)));
    if (scenarios.some(({id}) => id === chosen)) terms.with.value = chosen;
  }
  drawFields(change, kind, terms.asOf.value);
}

const drawReport = () => drawFields(report, report.elements.kind.value, runningPlan() ? order.asOf.value : '');

function planScenario(fields) {
  if (terms.reportValidity()) startSearch('scenario', {...fieldsOf(terms), ...fields});
}

for (const form of [change, report]) {
  form.onchange = ({target}) => (target.name === 'kind' ? draw() : followChoice(form, target.name));
}
terms.onsubmit = event => {
  event.preventDefault();
  change.requestSubmit();
};
change.onsubmit = event => {
  event.preventDefault();
  if (!isOff(byId('try'))) planScenario({change: changeOf(change)});
};
report.onsubmit = event => {
  event.preventDefault();
  act('news', changeOf(report));
};
