// The filter bar.

const FILTERS = {person: plan.people, role: plan.roles, type: plan.types, client: plan.clients, project: plan.projects};

function readFilters() {
  const chosen = Object.entries(FILTERS).map(([id, things]) => [id, things[byId(id).selectedIndex - 1]]);
  return {...Object.fromEntries(chosen), search: byId('search').value.trim()};
}

/** For example ["role: Analyst", "search: report"]. */
function filtersInWords(filters) {
  return Object.entries(filters)
    .filter(([, value]) => value)
    .map(([id, value]) => `${id}: ${value.name ?? value}`);
}

function setUpFilters(onChange) {
  const form = byId('filters');
  for (const [id, things] of Object.entries(FILTERS)) {
    const options = document.createDocumentFragment();
    things.forEach(thing => options.append(new Option(thing.name)));
    byId(id).append(options);
    byId(id).hidden = !things.length;
    byId(id).onchange = onChange;
  }
  byId('search').oninput = onChange;
  form.onsubmit = event => event.preventDefault();
  byId('clear').onclick = () => {
    form.reset();
    byId('search').focus();
    onChange();
  };
  document.addEventListener('keydown', event => {
    if (event.key === '/' && !event.target.matches('input, select')) {
      event.preventDefault();
      byId('search').focus();
    }
  });
}
