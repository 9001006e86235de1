// Links up the data that DashboardData.java writes, and sums it by week.
// A seat is one person in one role on one task.

const HUES = 8;
const SLOT_NUMBERS = 5;
const LINK_NUMBERS = 4;
const CALENDAR_NUMBERS = 5;

const sum = (items, value = item => item) => items.reduce((total, item) => total + value(item), 0);
const distinct = items => [...new Set(items)];
const hue = index => `hue-${index % HUES}`;
const weekSums = () => new Float64Array(plan.weeks);

const plan = JSON.parse(byId('plan-data').textContent);
plan.roles = plan.roles.map(name => ({name, holders: [], seats: []}));
plan.people.forEach(linkPerson);
plan.types = distinct(plan.projects.map(project => project.type).filter(Boolean))
  .map((name, index) => ({name, hue: hue(index)}));
const typeByName = new Map(plan.types.map(type => [type.name, type]));
plan.clients = distinct(plan.projects.map(project => project.client).filter(Boolean)).map(name => ({name}));
const clientByName = new Map(plan.clients.map(client => [client.name, client]));
plan.projects.forEach(linkProject);
plan.projects.forEach(readLinks);

function linkPerson(person, index) {
  person.hue = hue(index);
  person.roles = (person.roles ?? []).map(role => plan.roles[role]);
  person.roles.forEach(role => role.holders.push(person));
  person.seats = [];
  person.booked = weekSums();
  person.capacity = weekSums();
  person.mornings = new Uint8Array(plan.weeks);
  person.afternoons = new Uint8Array(plan.weeks);
  person.daysOff = new Uint8Array(plan.weeks);
  person.workDays ??= plan.workDays;
  person.groups = (person.groups ?? []).map(name => ({name}));
  const changes = person.calendar ?? [];
  for (let at = 0; at < changes.length; at += CALENDAR_NUMBERS) {
    person.capacity.fill(changes[at + 1], changes[at]);
    person.mornings.fill(changes[at + 2], changes[at]);
    person.afternoons.fill(changes[at + 3], changes[at]);
    person.daysOff.fill(changes[at + 4], changes[at]);
  }
}

/** How someone misses a day: 'off' if it is not among their own work days, 'day', 'morning' or 'afternoon'. */
function absenceOn(person, day) {
  const bit = plan.workDays.indexOf(day % 7);
  // The calendar says nothing about the days before the plan, nor about someone who is not in it.
  if (bit < 0 || day < plan.planStart || person.former) return undefined;
  if ((person.daysOff[weekOf(day)] >> bit) & 1) return 'off';
  const [morning, afternoon] = [person.mornings, person.afternoons].map(days => (days[weekOf(day)] >> bit) & 1);
  if (morning) return afternoon ? undefined : 'afternoon';
  return afternoon ? 'morning' : 'day';
}

function linkProject(project, index) {
  project.type = typeByName.get(project.type);
  project.client = clientByName.get(project.client);
  // Colour tells types apart where there are several, and otherwise projects.
  project.hue = plan.types.length > 1 ? project.type?.hue ?? hue(HUES - 1) : hue(index);
  project.manager = plan.people[project.manager];
  Object.assign(project, {links: [], followers: []});
  project.tasks.forEach(task => linkTask(task, project));
  project.team = distinct(project.tasks.flatMap(task => task.team));
  setDays(project, distinct(project.tasks.flatMap(task => task.days)).sort((a, b) => a - b));
}

function linkTask(task, project) {
  Object.assign(task, {project, seats: [], booked: 0, links: [], followers: []});
  const days = [];
  forEachSlot(task, (person, role, day, from, to) => {
    const seat = seatOn(task, person, role);
    const week = weekOf(day);
    seat.byWeek.set(week, (seat.byWeek.get(week) ?? 0) + to - from);
    seat.booked += to - from;
    task.booked += to - from;
    person.booked[week] += to - from;
    if (day !== days.at(-1)) days.push(day);
  });
  task.team = distinct(task.seats.map(seat => seat.person));
  task.roles = distinct([...(task.roles ?? []).map(role => plan.roles[role]), ...task.seats.map(seat => seat.role)]);
  setDays(task, days);
  if (task.reached !== undefined) task.first = task.last = task.reached;
  task.last = task.lastsUntil ?? task.last;
}

/** A link joins two tasks or two projects. */
function readLinks(project) {
  const join = (from, to, kind = 0, lag = 0) => {
    const link = {from, to, kind, fromStart: kind % 2 === 1, lag, across: (from.project ?? from) !== project};
    to.links.push(link);
    from.followers.push(link);
  };
  project.after?.forEach(index => join(plan.projects[index], project));
  for (const task of project.tasks) {
    const numbers = task.after ?? [];
    for (let at = 0; at < numbers.length; at += LINK_NUMBERS) {
      join(plan.projects[numbers[at]].tasks[numbers[at + 1]], task, numbers[at + 2], numbers[at + 3]);
    }
  }
}

function setDays(work, days) {
  Object.assign(work, {days, first: days[0], last: days.at(-1)});
}

function seatOn(task, person, role) {
  let seat = task.seats.find(each => each.person === person && each.role === role);
  if (!seat) {
    seat = {task, person, role, booked: 0, byWeek: new Map()};
    [task, person, role].forEach(owner => owner.seats.push(seat));
  }
  return seat;
}

/** Slots stay flat numbers, because a large plan has hundreds of thousands. */
function forEachSlot({slots}, visit) {
  for (let at = 0; at < slots.length; at += SLOT_NUMBERS) {
    visit(plan.people[slots[at]], plan.roles[slots[at + 1]], slots[at + 2], slots[at + 3], slots[at + 4]);
  }
}

function hoursByWeek(seats) {
  const sums = weekSums();
  seats.forEach(seat => seat.byWeek.forEach((booked, week) => { sums[week] += booked; }));
  return sums;
}
