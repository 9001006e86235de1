// The dialog in which p3d asks before it writes or replaces something.

async function reply(question, choice) {
  const path = state.workbook?.path;
  if (!await act('answer', {id: question.id, choice})) return poll();
  if (choice === undefined) return;
  if (state.workbook?.path !== path) openScreen('workbook');
  if (search) byId('stop').focus();
}

function drawQuestion() {
  const {question} = state;
  const dialog = byId('question');
  if (!question) return dialog.close();
  fill('question', question, () => [
    el('h2', {id: 'question-heading'}, question.heading),
    ...question.text.map(line => el('p', {}, line)),
    question.details.length > 0 && bullets(question.details),
    el('div.row', {},
      button('', 'cancel', question.choices.length ? 'Cancel' : 'Close', () => reply(question)),
      question.choices.map((label, index) => button(index ? '' : '.primary', `choice-${index}`, label, () => reply(question, index)))),
  ]);
  dialog.oncancel = event => {
    event.preventDefault();
    reply(question);
  };
  if (!dialog.open) {
    dialog.showModal();
    byId('cancel').focus();
  }
}
