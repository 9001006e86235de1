// Asking for a plan, and the dashboard of the one that is chosen.

const FORMATS = {
  xlsx: ['Excel workbook', '.xlsx'],
  html: ['Dashboard', '.html'],
  people: ['A page for each person', '.zip'],
  ics: ['A calendar for each person', '.zip'],
  csv: ['CSV tables', '.zip'],
  mspdi: ['MS Project', '.xml'],
  json: ['The plan, for programs', '.json'],
};
const PLAN_NAMES = {nearest: 'Nearest', proposal: 'Proposed', accepted: 'Accepted'};
const order = byId('order');
let chosen;

/** Returns the accepted plan, unless it is another portfolio's. */
const runningPlan = () => (state.accepted?.ofAnother ? undefined : state.accepted);

const planLabel = () => (runningPlan() && order.way.value !== 'anew' ? 'Plan this week' : 'Plan');

function planNow() {
  openScreen('plan');
  order.requestSubmit();
}

function orderHint() {
  const accepted = runningPlan();
  if (!accepted) return 'The search ends sooner when there is nothing left to gain.';
  if (order.way.value === 'anew') return 'Plans from the workbook alone, as the first time.';
  return order.asOf.value > accepted.lastDay
    ? 'The whole accepted plan lies before this day, and will count as done.'
    : `Work before this day counts as done.${accepted.asOf ? ' To go back, restore a plan under History.' : ''}`;
}

function drawOrder() {
  const accepted = runningPlan();
  if (isNew(order, accepted?.id)) order.way.value = 'steady';
  showFields('#order .again', Boolean(accepted));
  showFields('#order .steady', Boolean(accepted) && order.way.value !== 'anew');
  if (accepted) suggestAsOf(order.asOf, accepted, (state.failure?.plan ?? currentPlan())?.nextAsOf);
  byId('run').textContent = planLabel();
  byId('order-hint').textContent = orderHint();
}

function changesInWords({ends, managers, people}) {
  const parts = [
    ends && count(ends, 'end date'),
    managers && count(managers, 'manager'),
    people && `the weeks of ${count(people, 'person', 'people')}`,
  ].filter(Boolean);
  return parts.length ? `It changes ${new Intl.ListFormat('en-GB').format(parts)}.` : 'The coming weeks stay as they are.';
}

function planInWords(kind, plan) {
  const asOf = plan.asOf && `Work before ${plan.asOf} counts as done.`;
  if (kind === 'accepted') return ['Accepted plan', plan.asOf ? `As of ${plan.asOf}.` : 'The next plan goes on from it.'];
  const title = kind === 'nearest' ? 'Nearest plan' : 'Proposed plan';
  if (plan.overtaken) return [title, 'Another plan was accepted since this one was made, so plan again.'];
  if (plan.allDone) return [title, `All work lies before ${plan.asOf}, and counts as done. If that day is wrong, discard this plan.`];
  if (kind === 'nearest') return [title, 'Move the date in the workbook, or accept this plan with its mark.'];
  if (plan.changes) return [title, `${changesInWords(plan.changes)} ${asOf}`];
  return [title, state.accepted ? 'It starts anew, without the past of the accepted plan.' : 'Accept it, and next week\'s plan goes on from it.'];
}

function downloads(plan) {
  const close = () => (menu.open = false);
  const menu = el('details.menu', {
    onkeydown: event => {
      if (event.key !== 'Escape') return;
      close();
      byId('download').focus();
    },
  },
  el('summary.button', {id: 'download'}, 'Download'),
  el('ul.card', {}, Object.entries(FORMATS).filter(([format]) => plan.formats.includes(format)).map(([format, [name, ending]]) =>
    el('li', {}, el('a', {id: `download-${format}`, href: fileAddress(plan.id, format), download: ''}, name, el('span.muted', {}, ending))))));
  return menu;
}

async function decide(action, plan) {
  if (!await act(action, {id: plan.id}) || state.question) return;
  say(action === 'accept' ? 'The plan is accepted.' : 'The plan is discarded.');
  (byId('plan-title') ?? byId('run')).focus();
}

function planBar(plans, plan) {
  const [title, words] = planInWords(chosen, plan);
  const choose = kind => {
    const choice = button('', `show-${kind}`, PLAN_NAMES[kind], () => {
      chosen = kind;
      draw();
    });
    choice.setAttribute('aria-pressed', kind === chosen);
    return choice;
  };
  const kinds = Object.keys(plans);
  const proposed = chosen !== 'accepted';
  const late = plan.missed.length;
  return el(`div.row.middle${proposed ? '.waiting' : ''}`, {},
    kinds.length > 1 && el('div.switch', {role: 'group', 'aria-label': 'The plan that is shown'}, kinds.map(choose)),
    el('p.grow', {id: 'plan-title', tabindex: -1}, el('b', {}, `${title}. `), words,
      late > 0 && [' ', el('span.badge.bad', {}, `Misses ${count(late, 'deadline')}`)]),
    proposed && !plan.overtaken && button(chosen === 'proposal' ? '.primary' : '', 'accept', late ? 'Accept, though late' : 'Accept', () => decide('accept', plan)),
    proposed && button('', 'discard', 'Discard', () => decide('discard', plan)),
    downloads(plan),
    !plan.finishes && el('a.button', {id: 'own-tab', href: fileAddress(plan.id, 'dashboard'), target: '_blank'}, 'Full page'));
}

function planBody(plan) {
  if (!plan) return !state.failure && el('p.empty', {}, 'There is no plan yet. Its dashboard will appear here.');
  if (!plan.finishes) return frame('Dashboard', fileAddress(plan.id, 'dashboard'));
  return el('div.narrow', {}, el('div.card', {},
    el('h2', {}, plan.ends ? `All work ends ${plan.ends}` : 'No work is planned'),
    el('p.muted', {}, 'This plan does not fit the workbook as it is now, so it has no dashboard here. Plan this week brings it up to date.'),
    table('.beside', ['Project', 'Ends'], plan.finishes.map(([name, ends]) => el('tr', {}, el('th', {scope: 'row'}, named({name})), el('td', {}, ends))))));
}

function drawPlans() {
  const {failure, proposal, accepted} = state;
  const plans = Object.fromEntries(Object.entries({nearest: failure?.plan, proposal, accepted}).filter(([, plan]) => plan));
  if (isNew(byId('plan'), Object.entries(plans).map(([kind, plan]) => [kind, plan.id]))) chosen = Object.keys(plans)[0];
  const plan = plans[chosen];
  drawOrder();
  // One blue button at a time: a proposal's is Accept.
  byId('run').classList.toggle('primary', !proposal || proposal.overtaken);
  fill('failure', failure, () => failure && failureBox(failure, 'no-plan'));
  fill('plan-bar', [plans, chosen], () => plan && planBar(plans, plan));
  // A dashboard that is loaded out of sight cannot measure itself.
  if (!byId('plan').hidden) fill('shown', plan?.id ?? Boolean(failure), () => planBody(plan));
}

order.oninput = () => draw();
order.onsubmit = event => {
  event.preventDefault();
  if (!isOff(byId('run'))) startSearch('plan', fieldsOf(order));
};

const closeMenus = inside => document.querySelectorAll('.menu').forEach(menu => menu.contains(inside) || (menu.open = false));
['click', 'focusin'].forEach(kind => addEventListener(kind, event => closeMenus(event.target)));
// A click in the dashboard reaches this page only as a loss of focus.
addEventListener('blur', () => document.activeElement.matches('iframe') && closeMenus(null));
