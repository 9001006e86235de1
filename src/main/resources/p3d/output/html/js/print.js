// Paper cannot scroll, so printing builds all rows of the view, and cuts a long axis into parts.

const MOST_PRINTED_ROWS = 4000;
const MOST_PRINTED_CELLS = 120_000;
const AXIS_PER_PAGE = 40 * NARROW_WEEK;

function printedSheets(sheet) {
  const weeks = sheet.weeks ?? 0;
  const weekly = sheet.look.includes('weekly');
  const parts = weekly ? Math.ceil(weeks * sheet.weekWidth / AXIS_PER_PAGE) : 1;
  const length = Math.min(sheet.rows.length, MOST_PRINTED_ROWS, weekly ? Math.floor(MOST_PRINTED_CELLS / weeks) : Infinity);
  const frames = Array.from({length: parts}, (_, part) => {
    const span = {from: Math.ceil(weeks * part / parts), to: Math.ceil(weeks * (part + 1) / parts)};
    return sheetFrame(sheet, span, el('div.rows', {}, Array.from({length}, (_, index) => sheetRow(sheet, index, span))));
  });
  if (length === sheet.rows.length) return frames;
  const note = `Only the first ${number(length)} of ${count(sheet.rows.length, 'row')} are printed. Filter to print others.`;
  return [el('p.cut', {}, note), ...frames];
}

function setUpPrinting(grid) {
  let folded = [];
  addEventListener('beforeprint', () => {
    folded = [...document.querySelectorAll('details:not([open])')];
    folded.forEach(details => { details.open = true; });
    byId('paper').replaceChildren(...printedSheets(grid.sheet));
  });
  addEventListener('afterprint', () => {
    folded.forEach(details => { details.open = false; });
    byId('paper').replaceChildren();
  });
}
