// The keyboard's place in the grid. The grid keeps the focus, so rows can come and go beneath it.

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const cellsOf = row => [...row.querySelectorAll('[role=rowheader], [role=gridcell]')];

class Cursor {
  #grid;
  #row = 0;
  #column = 0;

  constructor(grid) {
    this.#grid = grid;
    grid.element.addEventListener('keydown', event => this.#press(event));
    // On the way down, before a cell's own handler redraws the grid.
    grid.element.addEventListener('click', event => this.#follow(event.target), {capture: true});
  }

  /** Puts the cursor on the nearest cell, by default where it was, and returns that cell. */
  moveTo(row = this.#row, column = this.#column) {
    const {element, sheet} = this.#grid;
    byId('cursor')?.removeAttribute('id');
    element.removeAttribute('aria-activedescendant');
    if (!sheet.rows.length) return undefined;
    this.#row = clamp(row, 0, sheet.rows.length - 1);
    const cells = cellsOf(this.#grid.row(this.#row));
    this.#column = clamp(column, 0, cells.length - 1);
    cells[this.#column].id = 'cursor';
    element.setAttribute('aria-activedescendant', 'cursor');
    return cells[this.#column];
  }

  #follow(target) {
    const row = target.closest('.rows .row');
    if (row) {
      this.moveTo(row.getAttribute('aria-rowindex') - 2, cellsOf(row).findIndex(each => each.contains(target)));
    }
  }

  #press(event) {
    const {element, sheet} = this.#grid;
    if (event.target !== element || event.altKey) return;
    const page = Math.max(1, Math.floor(element.clientHeight / sheet.rowHeight) - 2);
    const far = event.ctrlKey || event.metaKey ? Infinity : 0;
    const step = {
      ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
      PageUp: [-page, 0], PageDown: [page, 0], Home: [-far, -Infinity], End: [far, Infinity],
    }[event.key];
    if (step) {
      event.preventDefault();
      this.moveTo(this.#row + step[0], this.#column + step[1])?.scrollIntoView({block: 'nearest', inline: 'nearest'});
    } else if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      byId('cursor')?.click();
    }
  }
}
