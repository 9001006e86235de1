@import java.util.List
@import java.util.Map
@import p3d.model.WorkCalendar
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@param String title
@param List<OwnWork.Week> weeks
@param Map<String, String> hues
@if(!weeks.isEmpty())
<h2>${title}</h2>
<p class="muted">Hours count from the start of your working day. Weeks without work are left out.</p>
@endif
@for(var week : weeks)
<section class="card week">
<h3>${WorkCalendar.weekLabel(week.monday())} <span class="muted">${Spell.hours(week.hours())}</span></h3>
<div class="days">
@for(var day : week.days())
<div class="day"><h4>${Spell.day(day.date())}</h4>
@for(var slot : day.slots())
<p class="slot ${hues.get(slot.project())}"><b><bdi>${slot.project()}</bdi></b><bdi>${slot.task()}</bdi><small>${Spell.hours(slot.hours())} · hours ${Spell.number(slot.from())}–${Spell.number(slot.to())}</small></p>
@else
<p class="${day.away() ? "slot away" : "slot free"}">${day.away() ? "Away" : "Nothing booked"}</p>
@endfor
</div>
@endfor
</div>
</section>
@endfor
