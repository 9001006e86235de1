// Opening a workbook, and what is wrong with it.

function findings(id, heading, rows) {
  return rows.length > 0 && el('section', {id},
    el('h3', {}, heading),
    table('.findings', ['Sheet', 'Cell', 'Column', 'What p3d found'], rows.map(row =>
      el('tr', {}, [row.sheet, row.cell, row.column, row.text].map(text => el('td', {}, text))))));
}

function importNotes({imported}) {
  return imported.length > 0 && el('details', {id: 'imported', open: ''},
    el('summary', {}, `What the import left out, changed or guessed: ${count(imported.length, 'note')}`),
    el('div.scrolls', {tabindex: 0}, table('.findings', ['File', 'Where', 'What happened', 'Note'], imported.map(row => el('tr', {}, row.map(text => el('td', {}, text)))))));
}

function mendHint({isCopy, isFile, source}) {
  if (source) return 'Each time its source is saved, p3d imports it again.';
  if (!isCopy) return 'Each time you save, p3d checks it again.';
  return isFile
    ? 'Edit this copy and save it, or drop your own file again under the same name.'
    : 'Edit these copies and save them, or drop all your files again.';
}

function verdictOn({faults, warnings}) {
  if (faults.length) return 'The workbook needs mending';
  return warnings.length ? `The workbook opens with ${count(warnings.length, 'warning')}` : 'The workbook is in order';
}

function workbookCard(workbook) {
  const {faults, warnings, notes} = workbook;
  return el('div.card', {},
    el('div.row.middle', {},
      el('div.grow', {},
        el('h2', {id: 'verdict', tabindex: -1}, verdictOn(workbook)),
        el('p.muted', {}, workbook.holds && `${workbook.holds}. `, `Checked at ${workbook.checked}. ${mendHint(workbook)}`)),
      workbook.isFile && button('', 'edit', 'Open in Excel', () => act('edit')),
      workbook.isFile && workbook.isCopy && el('a.button', {id: 'copy', href: fileAddress('input', 'workbook'), download: ''}, 'Download'),
      faults.length
        ? button('', 'check', 'Check again', () => act('check'))
        : button('.primary.searches', 'plan-now', planLabel(), planNow)),
    el('dl.places', {},
      el('dt', {}, workbook.isCopy ? 'Kept as' : 'Watching'), el('dd', {}, el('code', {}, workbook.path)),
      workbook.source && [el('dt', {}, 'Watching'), el('dd', {}, el('code', {}, workbook.source))],
      el('dt', {}, 'Plans go to'), el('dd', {}, el('code', {}, workbook.plans))),
    findings('faults', `${count(faults.length, 'fault')} to mend`, faults),
    findings('warnings', `${count(warnings.length, 'warning')}: a plan may not be what you meant`, warnings),
    findings('notes', count(notes.length, 'note'), notes),
    workbook.arrival.length > 0 && el('section', {id: 'arrival'}, el('h3', {}, 'About this file'), bullets(workbook.arrival)),
    importNotes(workbook));
}

function drawWorkbook() {
  const {workbook, shelf} = state;
  const recent = state.recent.filter(path => path !== workbook?.path);
  byId('shelf').textContent = shelf;
  byId('open-heading').textContent = workbook ? 'Open another' : 'Open a workbook';
  fill('opened', [workbook, planLabel()], () => workbook && workbookCard(workbook));
  fill('recent', recent, () => recent.length > 0 && [
    el('h3', {}, 'Opened before'),
    el('ul', {}, recent.map((path, index) => el('li', {}, button('', `recent-${index}`, path, () => opening(act('open', {path}))),
      button('.muted', `unlist-${index}`, 'Remove from this list', () => act('unlist', {path}))))),
  ]);
  if (workbook && isNew(byId('spoken'), [workbook.path, workbook.checked, workbook.faults])) {
    say(workbook.faults.length ? `The workbook has ${count(workbook.faults.length, 'fault')}.` : `${verdictOn(workbook)}.`);
  }
}

async function opening(request) {
  if (!await request || state.question) return;
  byId('by-path').reset();
  openScreen('workbook');
  byId('verdict').focus();
}

function upload(files) {
  const large = files.find(file => file.size > state.mostBytes);
  if (large) return refuse(`${large.name} is larger than ${state.mostBytes / 2 ** 20} MB, which is the limit.`);
  const body = new FormData();
  files.forEach(file => body.append('file', file));
  if (files.length) opening(send(`upload?dates=${byId('dates').value}`, body));
}

byId('choose').onclick = byId('choose-timesheet').onclick = () => byId('files').click();
byId('files').onchange = ({target}) => {
  upload([...target.files]);
  // Choosing the same file again, once it is mended, must count as a change.
  target.value = '';
};
byId('template').onclick = () => opening(act('template'));
byId('by-path').onsubmit = event => {
  event.preventDefault();
  opening(act('open', fieldsOf(event.target)));
};

/** Takes drops anywhere in a window. The browser would otherwise leave the page for the file. */
function takeDrops(target) {
  const dragging = on => document.body.classList.toggle('dragging', on);
  target.addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    dragging(true);
  });
  target.addEventListener('dragleave', event => event.relatedTarget || dragging(false));
  target.addEventListener('drop', event => {
    dragging(false);
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    upload([...event.dataTransfer.files]);
  });
}

takeDrops(window);
