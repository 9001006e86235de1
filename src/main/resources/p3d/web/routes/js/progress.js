// The strip that follows a search, on every screen.

function progressFigures({best}) {
  if (!best) return [];
  return [
    best.valueLost !== '0' && ['Bids left out and late costs', best.valueLost],
    best.lateness !== '0' && ['Weeks late, by priority', best.lateness],
    ['Best plan', best.weeks ? count(best.weeks, 'week') : 'none yet'],
    best.bound > 0 && ['None is shorter than', count(best.bound, 'week')],
  ].filter(Boolean);
}

function drawProgress() {
  byId('progress').hidden = !search;
  if (!search) return;
  const {seconds, limit, stopped, title} = search;
  const figures = progressFigures(search);
  byId('progress-title').textContent = stopped ? 'Stopping' : title;
  byId('progress-time').textContent = limit ? `${Math.min(limit, Math.floor(seconds))} s of at most ${limit} s` : '';
  byId('progress-bar').value = limit ? seconds / limit : 0;
  byId('stop').setAttribute('aria-disabled', stopped);
  fill('progress-figures', figures, () => figures.map(([name, value]) => el('div', {}, el('dt', {}, name), el('dd', {}, value))));
}

/** Turns off what has to wait for a request or a search. */
function drawBusy() {
  byId('working').hidden = !acting;
  for (const each of document.querySelectorAll('.searches, #run, #try')) {
    each.setAttribute('aria-disabled', acting || Boolean(search) || !state.choices);
  }
}

async function startSearch(action, fields) {
  if (!await act(action, fields) || state.question) return false;
  if (search) {
    say('Planning. The button Stop keeps the best plan so far.');
    byId('stop').focus();
  } else {
    showOutcome(action);
  }
  return true;
}

/** Leads to what a search has found, unless the user has gone on to something else. */
function showOutcome(kind) {
  const focused = document.activeElement;
  const waiting = focused === document.body || focused.matches('#stop, .searches, #run, #try');
  const heading = kind === 'plan' ? byId('no-plan') ?? byId('plan-title') : byId(kind === 'quote' ? 'offers' : 'answers').querySelector('h2');
  say(`The search has ended. ${heading?.textContent ?? ''}`);
  if (waiting) heading?.focus();
}

byId('stop').onclick = () => act('stop');
