// Links up the data that DashboardData.java writes, and sums it by week.
// A seat is one person in one role on one task.

const HUES = 8;
const SLOT_NUMBERS = 5;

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
plan.projects.forEach(linkProject);

function linkPerson(person, index) {
  person.hue = hue(index);
  person.roles = (person.roles ?? []).map(role => plan.roles[role]);
  person.roles.forEach(role => role.holders.push(person));
  person.seats = [];
  person.booked = weekSums();
  person.capacity = weekSums();
  person.presentDays = new Uint8Array(plan.weeks);
  const changes = person.calendar ?? [];
  for (let at = 0; at < changes.length; at += 3) {
    person.capacity.fill(changes[at + 1], changes[at]);
    person.presentDays.fill(changes[at + 2], changes[at]);
  }
}

function linkProject(project, index) {
  project.type = typeByName.get(project.type);
  // Colour tells types apart where there are several, and otherwise projects.
  project.hue = plan.types.length > 1 ? project.type?.hue ?? hue(HUES - 1) : hue(index);
  project.manager = plan.people[project.manager];
  project.tasks.forEach(task => linkTask(task, project));
  project.team = distinct(project.tasks.flatMap(task => task.team));
  setDays(project, distinct(project.tasks.flatMap(task => task.days)).sort((a, b) => a - b));
}

function linkTask(task, project) {
  Object.assign(task, {project, seats: [], booked: 0});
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
