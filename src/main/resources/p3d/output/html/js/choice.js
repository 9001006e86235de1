// A view's own drop-down. It keeps its choice while other views are shown.

/** Options map what the user reads to the value that the view gets. The first is the default. */
function choice(id, label, options) {
  const values = Object.values(options);
  const list = el('select', {id, onchange: () => redraw()}, Object.keys(options).map(text => new Option(text)));
  return {control: el('label', {}, label, list), value: () => values[list.selectedIndex]};
}
