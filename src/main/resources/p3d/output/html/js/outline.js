// Remembers which groups of a view are unfolded.

class Outline {
  #mostOpenAtFirst;
  #groups;
  #open = new Set();

  constructor(mostOpenAtFirst) {
    this.#mostOpenAtFirst = mostOpenAtFirst;
  }

  /** Returns a row {group} for each group, and a row {group, child} for each child of an open one. */
  rows(groups, childrenOf, order = () => 0) {
    // Another list of groups means that a filter has changed.
    if (groups !== this.#groups) this.#open = new Set(groups.length <= this.#mostOpenAtFirst ? groups : []);
    this.#groups = groups;
    return [...groups].sort(order).flatMap(group =>
      [{group}, ...(this.#open.has(group) ? childrenOf(group).map(child => ({group, child})) : [])]);
  }

  label(group, ...content) {
    const onclick = () => {
      if (!this.#open.delete(group)) this.#open.add(group);
      redraw();
    };
    return rowLabel({onclick, title: group.name, 'aria-expanded': String(this.#open.has(group))}, ...content);
  }

  button() {
    const allOpen = this.#open.size === this.#groups.length;
    const onclick = () => {
      this.#open = new Set(allOpen ? [] : this.#groups);
      redraw();
    };
    return el('button', {id: 'unfold', onclick}, allOpen ? 'Collapse all' : 'Expand all');
  }
}
