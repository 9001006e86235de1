// Talks to p3d. The page holds no plan of its own, so a reload or a second tab shows the same.

const POLL_MS = 1000;
const BUSY_POLL_MS = 250;

let state = {};
let search;
let revision = '';
let acting = false;
// Counts the user's requests, so that a poll that one of them overtook is dropped.
let turn = 0;
let timer;

function take(answer) {
  const ended = answer.search ? undefined : search;
  ({revision, search} = answer);
  state = answer.all ?? state;
  draw(ended);
}

function pollSoon() {
  clearTimeout(timer);
  timer = setTimeout(poll, search ? BUSY_POLL_MS : POLL_MS);
}

async function poll() {
  if (!byId('ended').hidden) return;
  const asked = turn;
  const answer = await fetch(`state?since=${revision}`).then(response => response.json()).catch(() => null);
  byId('gone').hidden = Boolean(answer);
  pollSoon();
  if (answer && asked === turn) take(answer);
}

function refuse(message) {
  byId('refusal').hidden = !message;
  byId('refusal-text').textContent = message;
}

/** Returns whether p3d did it. If not, the page says why. */
async function send(route, body) {
  if (acting) return false;
  acting = true;
  refuse('');
  drawBusy();
  try {
    const response = await fetch(route, {method: 'POST', body});
    const answer = response.ok ? await response.json() : refuse(await response.text());
    turn++;
    acting = false;
    if (answer) take(answer);
    return response.ok;
  } catch {
    refuse(body instanceof FormData
      ? 'The files could not be sent. Drop the files themselves, not their folder.'
      : 'p3d did not answer.');
    return false;
  } finally {
    acting = false;
    drawBusy();
    pollSoon();
  }
}

const act = (action, fields = {}) => send(`do/${action}`, JSON.stringify(fields));

/** Returns what is too large to come with every state, or nothing if it cannot be had. */
const view = name => fetch(`views/${name}`).then(response => (response.ok ? response.json() : response.text().then(refuse))).catch(() => undefined);

async function quit() {
  const response = await fetch('quit', {method: 'POST'}).catch(() => null);
  if (!response?.ok) return refuse('p3d did not answer.');
  byId('ended').hidden = false;
  byId('ended').focus();
}

const fileAddress = (id, format) => `files/${id}/${format}`;
