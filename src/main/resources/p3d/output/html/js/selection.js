// Decides what the filters and the search leave to be shown.

const fold = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Each filter is undefined or the thing chosen. Every word of the search must be in some name. */
function select({person, role, type, client, project, search}) {
  const words = fold(search).split(/\s+/).filter(Boolean);
  const found = (...things) =>
    words.every(word => things.some(thing => thing && (thing.folded ??= fold(thing.name)).includes(word)));
  const allows = (chosen, ...things) => !chosen || things.includes(chosen);

  const seats = new Set();
  const tasks = new Set();
  const projects = plan.projects.filter(each => {
    if (!allows(project, each) || !allows(type, each.type) || !allows(client, each.client)) return false;
    const before = tasks.size;
    for (const task of each.tasks) {
      const matches = task.seats.filter(seat =>
        allows(person, seat.person) && allows(role, seat.role) && found(each, each.client, each.type, task, seat.person, seat.role));
      matches.forEach(seat => seats.add(seat));
      const unstaffed = !task.seats.length && !person && allows(role, ...task.roles);
      if (matches.length || (unstaffed && found(each, each.client, each.type, task, ...task.roles))) tasks.add(task);
    }
    return tasks.size > before || (!person && !role && found(each, each.client, each.type));
  });

  // People and roles without work still show, unless the question is about certain projects.
  const works = owner => owner.seats.some(seat => seats.has(seat));
  const anyProject = !project && !type && !client;
  const people = plan.people.filter(each =>
    works(each) || (anyProject && allows(person, each) && allows(role, ...each.roles) && found(each, ...each.roles, ...each.groups)));
  const roles = plan.roles.filter(each =>
    works(each) || (anyProject && allows(role, each) && allows(person, ...each.holders) && found(each)));
  return {projects, tasks, seats, people, roles};
}
