@import p3d.model.text.Words
@import p3d.output.html.Assets
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@param Assets assets
@param OwnWork work
!{var slots = work.slots();}
!{var hues = work.hues();}
@template.page(assets = assets, title = "Work plan: " + work.name(), body = @`
<main>
  <header>
    <p class="eyebrow"><b class="brand">p3d</b> Work plan@if(work.asOf() != null), as of ${Spell.date(work.asOf())}@endif</p>
    <h1><bdi>${work.name()}</bdi></h1>
    @if(slots.isEmpty())
      <p>This plan has no work for you.</p>
    @else
      <p>${Spell.hours(OwnWork.hoursOf(slots))} on ${Words.count(hues.size(), "project")}, from ${Spell.date(slots.get(0).date())} to ${Spell.date(slots.get(slots.size() - 1).date())}.@if(!work.tentative().isEmpty()) Of those, ${Spell.hours(work.tentativeHours())} are tentative: that work is not signed, and may not come.@endif</p>
    @endif
    @for(var each : work.missed())
      <p role="alert"><b>Deadline missed:</b> ${each.sentence()}</p>
    @endfor
  </header>
  @if(!slots.isEmpty())
    <h2>Your tasks</h2>
    <div class="card scrolls" tabindex="0" role="group" aria-label="Your tasks">
      <table id="tasks">
        <thead><tr><th>Project</th><th>Task</th><th>Role</th><th class="number">Your hours</th><th>First day</th><th>Last day</th></tr></thead>
        <tbody>
          @for(var task : work.tasks())
            !{var first = task.get(0);}
            <tr>
              <td><i class="dot ${hues.get(first.project())}"></i><bdi>${first.project()}</bdi>@if(work.tentative().contains(first.project())) <span class="badge open">Tentative</span>@endif@if(work.managed().contains(first.project())) <span class="badge">You manage it</span>@endif</td>
              <td><bdi>${first.task()}</bdi>@if(work.standing().contains(first.need())) <span class="badge">Standing work</span>@endif@if(work.meetings().contains(first.need())) <span class="badge">Meeting</span>@endif</td>
              <td><bdi>${work.roles().get(first.need())}</bdi></td>
              <td class="number">${Spell.hours(OwnWork.hoursOf(task))}</td>
              <td class="nowrap">${Spell.date(first.date())}</td>
              <td class="nowrap">${Spell.date(task.get(task.size() - 1).date())}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    @template.weeks(title = "Week by week", weeks = work.weeks(false), hues = hues, work = work)
    @template.weeks(title = "Earlier weeks", weeks = work.weeks(true), hues = hues, work = work)
  @endif
</main>
`)
