// Builds elements. Text only ever enters the page as text nodes or attribute values.

/** For example el('span.badge.bad', {title: 'Why'}, 'Late'). Null and false are left off. */
function el(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.className = classes.join(' ');
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'style') {
      // The page's policy forbids style attributes, but not this.
      Object.entries(value).forEach(([property, text]) => element.style.setProperty(property, text));
    } else if (name.startsWith('on')) {
      element[name] = value;
    } else if (value != null && value !== false) {
      element.setAttribute(name, value);
    }
  }
  for (const child of children.flat(2)) {
    if (child != null && child !== false) element.append(child);
  }
  return element;
}

const byId = id => document.getElementById(id);

/** A user's name for something, kept from reordering the text around it. A tentative project is always marked. */
const named = thing => el('bdi', {}, thing.tentative && el('i.tentative', {title: thing.tentative}, 'Tentative '), thing.name);

const namedList = things => things.map((thing, index) => [index ? ', ' : null, named(thing)]);

/** Joins the parts that are not empty. Each is a list of nodes. */
const dotted = parts =>
  el('span', {}, parts.filter(part => part.length).flatMap((part, index) => [index ? ' · ' : null, ...part]));

const twoLines = (first, second) => el('span.lines', {}, el('b', {}, first), el('small', {}, second));

const dot = project => el(`i.dot.${project.hue}`);

function avatar(person) {
  const words = person.name.trim().split(/\s+/).map(word => [...word]);
  const initials = words.length > 1 ? [words[0][0], words.at(-1)[0]] : words[0].slice(0, 3);
  return el(`span.avatar.${person.hue}`, {'aria-hidden': 'true'}, initials.join(''));
}

const legendKey = (look, text) => el('span', {}, el(`i.key.${look}`), text);

const percent = share => `${100 * share}%`;

/** Runs a change that may replace the focused element, and focuses the new one with the same id. */
function keepingFocus(change) {
  const {id} = document.activeElement;
  change();
  if (id) byId(id)?.focus({preventScroll: true});
}

/** Gives a row of tabs its keys. */
function arrowsMoveBetween(tabs) {
  tabs.forEach((tab, index) => {
    tab.onkeydown = event => {
      const to = {ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1}[event.key];
      if (to === undefined) return;
      event.preventDefault();
      tabs.at(to % tabs.length).focus();
      document.activeElement.click();
    };
  });
}
