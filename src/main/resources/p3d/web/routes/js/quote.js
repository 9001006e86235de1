// A quote for sales.

const inquiry = byId('inquiry');
const QUOTE_SECONDS = 120;

function offerRow({way, starts, ends, p50, p80, onTime, slips}) {
  return el('tr', {}, el('th', {scope: 'row'}, way), starts
    ? [starts, ends, p50, el('b', {}, p80), onTime, slips.length ? bullets(slips) : 'Nobody'].map(value => el('td', {}, value))
    : el('td.muted', {colspan: 6}, 'No such plan was found.'));
}

/** Carries a quote over to the news. */
function win({asked: {like, type, hours, start, due, asOf}}) {
  report.elements.kind.value = 'won';
  openScreen('monday');
  const filled = new FormData();
  Object.entries({model: JSON.stringify(like ? {like} : {type}), hours, start: start || asOf, due}).forEach(([name, value]) => filled.set(name, value ?? ''));
  restoreFields(byId('report-fields'), filled);
  byId('report-name').focus();
}

const quoteCard = quote => el('article.card', {},
  el('h2', {id: 'quote-title', tabindex: -1}, quote.title),
  quote.outOfDate && outOfDate(),
  quote.heading ? failureBox(quote) : wideTable('Offers', ['If', 'Starts', 'Planned end', 'P50', 'P80: promise this', 'Meets the date', 'Who is late, or later'], quote.offers.map(offerRow)),
  el('p.muted.small', {}, [...quote.remarks ?? [], quote.warning].join(' ')),
  el('div.row', {}, button('', 'win', 'We have won it', () => win(quote))));

function drawQuote() {
  const current = state.choices && currentPlan();
  byId('inquiry-card').hidden = !current;
  byId('no-quote').textContent = current ? '' : state.choices ? 'Make a plan first. A quote goes into its gaps.' : 'Mend the workbook first.';
  if (current) {
    suggestAsOf(inquiry.asOf, current);
    drawFields(inquiry, 'quote', '');
  }
  fill('offers', state.quote, () => state.quote && quoteCard(state.quote));
}

inquiry.onchange = ({target}) => followChoice(inquiry, target.name);
inquiry.onsubmit = event => {
  event.preventDefault();
  if (!isOff(byId('ask-quote'))) startSearch('quote', {...changeOf(inquiry), timeLimit: QUOTE_SECONDS});
};
