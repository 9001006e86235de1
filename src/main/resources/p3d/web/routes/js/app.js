// Joins the screens, and tells on each of them what the workbook calls for.

const SCREENS = ['workbook', 'monday', 'plan', 'scenarios', 'quote', 'week', 'history'];
let screen;

function openScreen(name) {
  screen = name;
  history.replaceState(null, '', `#${name}`);
  draw();
}

function firstScreen() {
  const asked = location.hash.slice(1);
  if (SCREENS.includes(asked)) return asked;
  return state.choices && (state.accepted || state.proposal) ? 'plan' : 'workbook';
}

function news() {
  const {workbook, proposal, accepted, acceptedFault, failure, warnings, unpublished} = state;
  const strip = (look, ...parts) => el(`div.strip.${look}`, {}, el('span', {}, parts[0]), parts[1]);
  const faults = workbook.faults.length;
  const doubts = workbook.warnings.length;
  const show = id => button('', id, 'Show', () => {
    openScreen('workbook');
    byId('verdict').focus();
  });
  const latest = proposal ?? accepted;
  const behind = !search && !failure && latest?.workbookChanged;
  const since = latest?.ofAnother
    ? 'The workbook now holds other people or projects than its plan, so the next plan starts anew. The old one stays under History.'
    : `The workbook has changed since the ${proposal ? 'proposed' : 'accepted'} plan was made.`;
  return [
    state.done && strip('good', state.done),
    faults > 0 && screen !== 'workbook' && strip('bad', `The workbook has ${count(faults, 'fault')}.`, show('see-faults')),
    doubts > 0 && screen !== 'workbook' && strip('open', `The workbook has ${count(doubts, 'warning')}.`, show('see-warnings')),
    behind && strip('open', since, screen !== 'plan' && button('.searches', 'offer', planLabel(), planNow)),
    acceptedFault && strip('bad', `The accepted plan cannot be read, so a new plan starts anew. ${acceptedFault}`),
    unpublished.length > 0 && strip('open', `The plan is accepted, but its files are not all up to date. ${unpublished.join(' ')}`, button('', 'publish', 'Try again', () => act('publish'))),
    ...warnings.map(warning => strip('open', warning)),
  ];
}

/** @param ended the search that has just ended, if one has */
function draw(ended) {
  const {workbook} = state;
  screen = workbook ? screen ?? firstScreen() : 'workbook';
  document.title = workbook ? `${workbook.name} · p3d` : 'p3d';
  byId('tabs').hidden = !workbook;
  for (const name of SCREENS) {
    byId(name).hidden = name !== screen;
    byId(`tab-${name}`).setAttribute('aria-selected', name === screen);
    byId(`tab-${name}`).tabIndex = name === screen ? 0 : -1;
  }
  if (workbook) {
    byId('name').textContent = workbook.name;
    byId('fault-count').hidden = !workbook.faults.length;
    byId('fault-count').textContent = count(workbook.faults.length, 'fault');
    drawPlans();
    drawScenarios();
    drawReport();
    drawQuote();
    drawWeek();
    drawHistory();
    fill('news', [revision, screen, Boolean(search), planLabel()], news);
  }
  drawWorkbook();
  drawProgress();
  drawBusy();
  drawQuestion();
  if (ended) showOutcome(ended.kind);
}

SCREENS.forEach(name => (byId(`tab-${name}`).onclick = () => openScreen(name)));
arrowsMoveBetween(SCREENS.map(name => byId(`tab-${name}`)));

byId('quit').onclick = quit;
byId('dismiss').onclick = () => {
  refuse('');
  (state.workbook ? byId(`tab-${screen}`) : byId('choose')).focus();
};
// A browser slows the timers of a tab that is out of sight, as this one is behind Excel.
document.addEventListener('visibilitychange', () => document.hidden || poll());
poll();
