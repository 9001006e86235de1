// Shows a sheet of any length by building only the rows in sight.
//
// A sheet has: look (its class), rows, rowHeight, head(span) and cells(row, span). One with a time
// axis also has weeks, weekWidth (the least pixels for a week) and perhaps firstWeekInSight and
// backdrop(span). A span is the weeks {from, to}.

const SPARE_ROWS = 6;

const cell = (look, attributes, ...content) => el(`div.${look}`, {role: 'gridcell', ...attributes}, ...content);
const rowLabel = (attributes, ...content) => cell('label', {role: 'rowheader', ...attributes}, ...content);

function sheetFrame(sheet, span, rows) {
  const style = {
    '--weeks': span.to - span.from,
    '--week': `${sheet.weekWidth ?? 0}px`,
    '--row': `${sheet.rowHeight}px`,
  };
  const head = el('div.row', {role: 'row', 'aria-rowindex': 1}, sheet.head(span));
  return el(`div.sheet.${sheet.look}`, {style, role: 'presentation'},
    sheet.backdrop?.(span), el('div.head', {role: 'rowgroup'}, head), rows);
}

const sheetRow = (sheet, index, span) =>
  el('div.row', {role: 'row', 'aria-rowindex': index + 2}, sheet.cells(sheet.rows[index], span));

/** Scrolling down first moves the answer out of the way, so that the grid gets the whole window. */
function scrollPageFirst(event) {
  const below = document.documentElement.scrollHeight - innerHeight - scrollY;
  if (below > 1 && event.deltaY > Math.abs(event.deltaX) && !event.ctrlKey && !event.shiftKey) {
    event.preventDefault();
    scrollBy(0, event.deltaY);
  }
}

class Grid {
  #built = new Map();
  #body;

  constructor(element) {
    this.element = element;
    element.addEventListener('scroll', () => this.#paint(), {passive: true});
    element.addEventListener('wheel', scrollPageFirst, {passive: false});
    addEventListener('resize', () => this.#paint());
  }

  show(sheet) {
    const {scrollTop, scrollLeft} = this.element;
    this.sheet = sheet;
    this.span = {from: 0, to: sheet.weeks ?? 0};
    this.#built.clear();
    this.#body = el('div.rows', {role: 'rowgroup', style: {height: `${sheet.rows.length * sheet.rowHeight}px`}});
    this.element.replaceChildren(sheetFrame(sheet, this.span, this.#body));
    this.element.setAttribute('aria-rowcount', sheet.rows.length + 1);
    this.element.scrollTo(scrollLeft, scrollTop);
    this.#paint();
  }

  /** Returns a row's element, and builds it if it is out of sight. */
  row(index) {
    if (!this.#built.has(index)) {
      const row = sheetRow(this.sheet, index, this.span);
      row.style.top = `${index * this.sheet.rowHeight}px`;
      // Screen readers follow the order of the elements, not their positions.
      const next = Math.min(...[...this.#built.keys()].filter(other => other > index));
      this.#body.insertBefore(row, this.#built.get(next) ?? null);
      this.#built.set(index, row);
    }
    return this.#built.get(index);
  }

  #paint() {
    const {rows, rowHeight} = this.sheet;
    const first = Math.max(0, Math.floor(this.element.scrollTop / rowHeight) - SPARE_ROWS);
    const end = Math.min(rows.length, first + Math.ceil(innerHeight / rowHeight) + 2 * SPARE_ROWS);
    for (const [index, row] of this.#built) {
      if ((index < first || index >= end) && !row.querySelector('#cursor')) {
        row.remove();
        this.#built.delete(index);
      }
    }
    for (let index = first; index < end; index++) this.row(index);
  }
}
