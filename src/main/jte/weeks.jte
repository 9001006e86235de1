@import java.util.List
@import java.util.Map
@import p3d.model.WorkCalendar
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@import p3d.output.view.Absence
@param String title
@param List<OwnWork.Week> weeks
@param Map<String, String> hues
@param OwnWork work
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
!{var absence = day.absence();}
@if(absence == Absence.MORNING)<p class="slot away">${absence.label()}</p>@endif
@for(var slot : day.slots())
<p class="slot ${hues.get(slot.project())}${work.tentative().contains(slot.project()) ? " tentative" : ""}"><b><bdi>${slot.project()}</bdi></b><bdi>${slot.task()}</bdi><small>@if(work.tentative().contains(slot.project()))Tentative · @endif@if(work.meetings().contains(slot.need()))Meeting · @endif${Spell.hours(slot.hours())} · hours ${Spell.number(slot.from())}–${Spell.number(slot.to())}</small></p>
@else
@if(absence == null || absence.isHalfDay())<p class="slot free">Nothing booked</p>@else<p class="slot away">${absence.label()}</p>@endif
@endfor
@if(absence == Absence.AFTERNOON)<p class="slot away">${absence.label()}</p>@endif
</div>
@endfor
</div>
</section>
@endfor
