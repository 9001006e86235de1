@import p3d.model.text.Words
@import p3d.output.html.Assets
@import p3d.output.html.OwnWork
@import p3d.output.html.Spell
@param Assets assets
@param OwnWork work
!{var slots = work.slots();}
!{var hues = work.hues();}
!{var coming = work.weeks(false);}
!{int first = Math.min(1, coming.size());}
@template.page(assets = assets, title = "Work plan: " + work.name(), body = @`
<main>
  @template.mark(mark = work.mark())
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
    <div id="coming"><h2>Your coming week</h2>@template.weeks(weeks = coming.subList(0, first), hues = hues, work = work)</div>
    <h2>Your tasks</h2>
    <div class="card scrolls" tabindex="0" role="group" aria-label="Your tasks">
      <table id="tasks">
        <thead><tr><th>Project</th><th>Task</th><th>Role</th><th class="number">Your hours</th><th>First day</th><th>Last day</th></tr></thead>
        <tbody>
          @for(var task : work.tasks())
            !{var firstSlot = task.get(0);}
            <tr>
              <td><i class="dot ${hues.get(firstSlot.project())}"></i><bdi>${firstSlot.project()}</bdi>@if(work.tentative().contains(firstSlot.project())) <span class="badge open">Tentative</span>@endif@if(work.managed().contains(firstSlot.project())) <span class="badge">You manage it</span>@endif</td>
              <td><bdi>${firstSlot.task()}</bdi>@if(work.standing().contains(firstSlot.need())) <span class="badge">Standing work</span>@endif@if(work.meetings().contains(firstSlot.need())) <span class="badge">Meeting</span>@endif</td>
              <td><bdi>${work.roles().get(firstSlot.need())}</bdi></td>
              <td class="number">${Spell.hours(OwnWork.hoursOf(task))}</td>
              <td class="nowrap">${Spell.date(firstSlot.date())}</td>
              <td class="nowrap">${Spell.date(task.get(task.size() - 1).date())}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    <div id="later"><h2>Later weeks</h2><p class="muted">Weeks without work are left out.</p>@template.weeks(weeks = coming.subList(first, coming.size()), hues = hues, work = work)</div>
    <div id="earlier"><h2>Earlier weeks</h2>@template.weeks(weeks = work.weeks(true), hues = hues, work = work)</div>
  @endif
</main>
`)
