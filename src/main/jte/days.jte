@import java.util.Map
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@import p3d.output.view.Absence
@param OwnWork.Week week
@param Map<String, String> hues
@param OwnWork work
<div class="days">
@for(var day : week.days())
<div class="day"><h4>${Spell.day(day.date())}</h4>
!{var absence = day.absence();}
@if(absence == Absence.MORNING)<p class="slot away">${absence.label()}</p>@endif
@for(var slot : day.slots())
<p class="slot ${hues.getOrDefault(slot.project(), "hue-7")}${work.tentative().contains(slot.project()) ? " tentative" : ""}"><b><bdi>${slot.project()}</bdi></b><bdi>${slot.task()}</bdi><small>@if(work.tentative().contains(slot.project()))Tentative · @endif@if(work.meetings().contains(slot.need()))Meeting · @endif${work.times(slot)} · ${Spell.hours(slot.hours())}</small></p>
@else
@if(absence == null || absence.isHalfDay())<p class="slot free">Nothing booked</p>@else<p class="slot away">${absence.label()}</p>@endif
@endfor
@if(absence == Absence.AFTERNOON)<p class="slot away">${absence.label()}</p>@endif
</div>
@endfor
</div>
