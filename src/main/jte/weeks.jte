@import java.util.List
@import java.util.Map
@import p3d.model.WorkCalendar
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@param List<OwnWork.Week> weeks
@param Map<String, String> hues
@param OwnWork work
@for(var week : weeks)
<section class="card week" data-until="${week.days().get(week.days().size() - 1).date().toString()}">
<h3>${WorkCalendar.weekLabel(week.monday())} <span class="muted">${Spell.hours(week.hours())}</span></h3>
@template.days(week = week, hues = hues, work = work)
</section>
@endfor
