// Joins the tabs, the filters and the grid.

const SHEETS = {schedule: scheduleSheet, load: loadSheet, demand: demandSheet, tasks: tasksSheet, hours: hoursSheet, cost: costSheet};
const tabs = [...document.querySelectorAll('[role=tab]')];
const grid = new Grid(byId('grid'));
const cursor = new Cursor(grid);
let view = 'schedule';
let selection;

if (parent !== window) {
  document.body.classList.add('framed');
  document.querySelectorAll('.finding[open]').forEach(finding => (finding.open = false));
}

function redraw() {
  const sheet = SHEETS[view](selection);
  const filters = filtersInWords(readFilters());
  keepingFocus(() => {
    byId('controls').replaceChildren(...sheet.controls);
    grid.show(sheet);
  });
  cursor.moveTo();
  byId('summary').textContent = sheet.summary;
  byId('legend').replaceChildren(...sheet.legend.filter(Boolean));
  byId('caption').textContent = [byId(`tab-${view}`).textContent, ...filters].join(' · ');
  byId('clear').hidden = !filters.length;
  byId('nothing').hidden = sheet.rows.length > 0;
}

function redrawFromTop() {
  grid.element.scrollTop = 0;
  redraw();
  cursor.moveTo(0, 0);
}

function openView(name) {
  view = name;
  for (const tab of tabs) {
    const chosen = tab.dataset.view === name;
    tab.setAttribute('aria-selected', chosen);
    tab.tabIndex = chosen ? 0 : -1;
  }
  [byId('panel'), grid.element].forEach(element => element.setAttribute('aria-labelledby', `tab-${name}`));
  redrawFromTop();
  const {firstWeekInSight = 0, weekWidth = 0} = grid.sheet;
  grid.element.scrollLeft = firstWeekInSight * weekWidth;
}

tabs.forEach(tab => (tab.onclick = () => openView(tab.dataset.view)));
arrowsMoveBetween(tabs);

setUpFilters(() => {
  selection = select(readFilters());
  redrawFromTop();
});
setUpPrinting(grid);
byId('views').hidden = false;
selection = select(readFilters());
openView(view);
