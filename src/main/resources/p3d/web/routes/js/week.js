// What everyone does in one week of the accepted plan.

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;
let weeksOn = 0;

function drawWeek() {
  const plan = [runningPlan(), state.proposal].find(each => each?.comingWeek);
  if (isNew(byId('week'), plan?.id)) weeksOn = 0;
  const go = weeks => () => {
    weeksOn = weeks ? weeksOn + weeks : 0;
    draw();
  };
  fill('week-bar', Boolean(plan), () => plan && el('div.row.middle', {},
    button('', 'week-before', '‹ Week before', go(-1)),
    button('', 'week-now', 'Coming week', go(0)),
    button('', 'week-after', 'Week after ›', go(1)),
    el('p.muted.grow', {}, 'A name opens that person\'s own page.'),
    button('.primary', 'print', 'Print', () => byId('week-shown').querySelector('iframe').contentWindow.print())));
  if (byId('week').hidden) return;
  const monday = plan && new Date(Date.parse(plan.comingWeek) + weeksOn * WEEK_MS).toISOString().slice(0, 10);
  fill('week-shown', [plan?.id, plan === state.proposal, monday], () =>
    (plan ? frame('The week', `${fileAddress(plan.id, 'week')}?monday=${monday}`) : el('p.empty', {}, 'Make a plan first.')));
}
