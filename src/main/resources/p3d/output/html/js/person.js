// Moves the weeks that have passed since the page was written, so that it opens on the coming one.

const isOver = week => new Date(`${week.dataset.until}T23:59:59`) < new Date();
const weeks = [...document.querySelectorAll('#coming .week, #later .week')];
const next = weeks.findIndex(week => !isOver(week));
if (next > 0) {
  weeks.slice(0, next).forEach(week => document.getElementById('earlier').append(week));
  document.getElementById('coming').append(weeks[next]);
}
