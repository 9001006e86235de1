@import java.net.URLEncoder
@import java.nio.charset.StandardCharsets
@import java.time.LocalDate
@import java.util.List
@import java.util.Map
@import p3d.model.WorkCalendar
@import p3d.output.html.Assets
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@param Assets assets
@param LocalDate monday
@param List<OwnWork> people
@param Map<String, String> hues
@param String mark
@template.page(assets = assets, title = "Week of " + Spell.date(monday), body = @`
<main>
  @template.mark(mark = mark)
  <h1>Week of ${Spell.date(monday)} <span class="muted">${WorkCalendar.weekLabel(monday)}</span></h1>
  @for(var work : people)
    <section class="card week">
      <h3><a href="person?name=${URLEncoder.encode(work.name(), StandardCharsets.UTF_8)}" target="_blank"><bdi>${work.name()}</bdi></a> <span class="muted">${Spell.hours(OwnWork.hoursOf(work.slots()))}</span></h3>
      @template.days(week = work.weeks().get(0), hues = hues, work = work)
    </section>
  @endfor
</main>
`)
