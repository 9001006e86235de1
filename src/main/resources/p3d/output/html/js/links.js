// Links between tasks and between projects: in words, and as arrows in the Gantt chart.

/** A longer arrow could not be followed by eye, and would cross every row between its ends. */
const MOST_ROWS_CROSSED = 16;
const MOST_LINKS_NAMED = 3;

/** For example "Alpha > Build SS +8 h". The end is the link's from or its to. */
function linkInWords(link, end) {
  const lag = link.lag ? ` ${link.lag > 0 ? '+' : '−'}${hours(Math.abs(link.lag))}` : null;
  return el('span', {}, link.across && end.project && [named(end.project), ' > '], named(end), ['', ' SS', ' FF', ' SF'][link.kind], lag);
}

function afterInWords(links) {
  const words = links.slice(0, MOST_LINKS_NAMED).flatMap((link, index) => [index ? ', ' : 'after ', linkInWords(link, link.from)]);
  return links.length > MOST_LINKS_NAMED ? [...words, ` and ${links.length - MOST_LINKS_NAMED} more`] : words;
}

/** The links or the followers of a task; of a project, also those of its tasks that leave it. */
const withTasksLinks = (work, side) =>
  [...work[side], ...(work.tasks ?? []).flatMap(task => task[side].filter(link => link.across))];

/**
 * Each row draws its own piece of the arrows that touch it, so that they cost only what is in sight
 * and print with their rows. The arrows that leave one task share a line.
 */
class Arrows {
  #works;
  #rowOf;
  #wanted;
  #into = new Map();

  constructor(rows, wanted) {
    this.#works = rows.map(({group, child}) => child ?? group);
    this.#rowOf = new Map(this.#works.map((work, row) => [work, row]));
    this.#wanted = wanted;
  }

  /** Returns the pieces in the row of a project or a task. */
  through(work, span) {
    const row = this.#rowOf.get(work);
    const pieces = new Map();
    const draw = (look, from, to = from) => {
      const [left, right] = [from, to].map(day => clamp(along(day, span), 0, 0.994));
      pieces.set(`${look} ${from}`, {look, style: {left: percent(left), ...(to > from && {width: percent(right - left)})}});
    };
    const last = Math.min(this.#works.length - 1, row + MOST_ROWS_CROSSED);
    for (let target = Math.max(0, row - MOST_ROWS_CROSSED); target <= last; target++) {
      for (const arrow of this.#arrowsInto(target)) drawPiece(arrow, row, work, draw);
    }
    return [...pieces.values()].map(({look, style}) => el(`i.link.${look}`, {style}));
  }

  #arrowsInto(target) {
    if (!this.#into.has(target)) this.#into.set(target, this.#find(target));
    return this.#into.get(target);
  }

  /** A task that has no row of its own has its project's, for the links that leave the project. */
  #find(target) {
    const work = this.#works[target];
    const arrows = new Map();
    for (const link of withTasksLinks(work, 'links').filter(this.#wanted)) {
      const day = link.fromStart ? link.from.first : link.from.last;
      if (day === undefined || work.first === undefined || (link.to !== work && this.#rowOf.has(link.to))) continue;
      const row = this.#rowOf.get(link.from) ?? (link.across ? this.#rowOf.get(link.from.project) : undefined);
      const source = Math.abs(row - target) <= MOST_ROWS_CROSSED && day <= work.last ? row : undefined;
      const look = `${link.across ? '.across' : ''}${link.fromStart ? '.from-start' : ''}`;
      // Of several links between two rows, the latest is the one that the work waits for.
      if (!(arrows.get(source + look)?.day > day)) arrows.set(source + look, {source, target, day, look});
    }
    return [...arrows.values()];
  }
}

/** An arrow leaves its day up or down, then turns right to the follower's start or lands on its bar. */
function drawPiece({source, target, day, look}, row, work, draw) {
  const at = day + 0.5;
  const start = work.first + (work.reached === undefined ? 0 : 0.5);
  if (source === undefined) {
    if (row === target) ['stub', 'tip.right'].forEach(piece => draw(piece + look, start));
    return;
  }
  const [top, bottom] = [Math.min(source, target), Math.max(source, target)];
  if (row < top || row > bottom) return;
  draw(`line${row === top ? '.lower' : ''}${row === bottom ? '.upper' : ''}${look}`, at);
  if (row !== target) return;
  if (day < work.first) {
    draw(`turn${look}`, at, start);
    draw(`tip.right${look}`, start);
  } else {
    draw(`tip.${source < target ? 'down' : 'up'}${look}`, at);
  }
}
