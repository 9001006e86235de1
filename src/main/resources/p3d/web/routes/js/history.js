// The earlier accepted plans, and what has slipped since the baseline.

function historyRow(plan, baseline) {
  const {name, isAccepted} = plan;
  const isBaseline = name === baseline;
  return el('tr', {},
    el('th', {scope: 'row'}, plan.asOf, ' ', isAccepted && el('span.badge.good', {}, 'Accepted'), ' ', isBaseline && el('span.badge', {}, 'Baseline')),
    el('td', {}, plan.accepted),
    el('td', {}, plan.ends, plan.missed > 0 && [' ', el('span.late', {}, `misses ${count(plan.missed, 'deadline')}`)]),
    el('td', {}, el('div.row', {},
      plan.hasDashboard && el('a.button', {href: fileAddress(name, 'dashboard'), target: '_blank'}, 'Open'),
      button('.baseline', `baseline-${name}`, isBaseline ? 'No baseline' : 'Use as the baseline', () => act('baseline', {name: isBaseline ? '' : name})),
      !isAccepted && button('.searches.restore', `restore-${name}`, 'Restore', () => act('restore', {name})))));
}

const slipRow = ({project, task, before, after, days, look, hours}) => el(task ? 'tr.task' : 'tr', {},
  el('th', {scope: 'row'}, named({name: task ?? project})),
  el('td', {}, before),
  el('td', {}, after),
  el('td', {}, days && el(`span.badge.${look}`, {}, days)),
  el('td', {}, hours));

const slippageCard = ({slips, more}) => el('div.card', {},
  el('h2', {}, 'Since the baseline'),
  slips.length
    ? wideTable('Slippage', ['Project and task', 'Baseline', 'Accepted plan', 'End', 'Hours'], slips.map(slipRow))
    : el('p.muted', {}, 'Nothing has slipped.'),
  more > 0 && el('p.muted.small', {}, `${count(more, 'more row')} not shown.`));

async function drawHistory() {
  if (byId('history').hidden || !isNew(byId('history'), revision)) return;
  const asked = revision;
  const earlier = await view('history');
  if (!earlier || asked !== revision) return;
  const {plans, baseline} = earlier;
  fill('earlier-plans', [plans, baseline], () => (plans.length
    ? el('div.card', {}, el('h2', {}, 'Accepted plans'), wideTable('Accepted plans', ['As of', 'Accepted on', 'All work ends', ''], plans.map(plan => historyRow(plan, baseline))))
    : el('p.empty', {}, 'Each plan that you accept is kept here.')));
  fill('slippage', earlier, () => baseline && slippageCard(earlier));
  drawBusy();
}
