@import java.util.List
@import p3d.model.PlanDiff
@import p3d.model.WorkCalendar
@import p3d.model.text.Words
@import p3d.output.html.Answer
@import p3d.output.html.Spell
@param Answer answer
!{var late = answer.late();}
!{var leftOut = answer.leftOut();}
!{var early = answer.broughtForward();}
!{var changes = answer.result().changes();}
!{var workDays = answer.result().portfolio().settings().workDays();}
!{var lateCost = answer.figures().lateCost();}
<section class="findings" aria-label="Findings">
  @if(answer.forecast() != null && !answer.forecast().projects().isEmpty())
    @template.forecast(forecast = answer.forecast(), tentative = p3d.output.view.Tentative.in(answer.result().portfolio()))
  @endif
  @if(!late.isEmpty())
    @template.finding(id = "late", title = Words.count(late.size(), "project") + " late" + (lateCost > 0 ? ", at a cost of " + Words.number(lateCost) : ""),
        gist = Answer.names(late), columns = List.of("Project", "Due", "Ends", "Late by", "Late cost").subList(0, lateCost > 0 ? 5 : 4), rows = @`
      @for(var each : late)
        <tr><td><bdi>${each.project().name()}</bdi></td><td>${Spell.date(each.project().due())}</td><td>${Spell.date(each.end())}</td><td>${Words.count(each.weeksLate(), "week")}</td>@if(lateCost > 0)<td>${Words.number(each.lateCost())}</td>@endif</tr>
      @endfor
    `)
  @endif
  @if(!answer.whyLate().isEmpty())
    @template.reasons(id = "why-late", title = late.size() == 1 ? "Why it is late" : "Why they are late",
        gist = "The waits, and the cost of going first", reasons = answer.whyLate(), count = late.size(), asOf = answer.asOf())
  @endif
  @if(!leftOut.isEmpty())
    @template.finding(id = "left-out", title = Words.count(leftOut.size(), "project") + " left out, worth " + Words.number(leftOut.stream().mapToDouble(each -> each.project().value()).sum()),
        gist = Answer.names(leftOut), columns = List.of("Project", "Value", "Estimated", "Had to end by"), rows = @`
      @for(var each : leftOut)
        <tr><td><bdi>${each.project().name()}</bdi></td><td>${Words.number(each.project().value())}</td><td>${Spell.hours(each.estimatedHours())}</td><td>${Spell.date(each.project().lastDay(answer.result().portfolio().settings()))}</td></tr>
      @endfor
    `)
  @endif
  @if(!answer.ofBids().isEmpty())
    @template.reasons(id = "bids", title = answer.ofBids().size() == 1 ? "The price of the bid" : "The price of each bid",
        gist = (answer.bids() - leftOut.size()) + " taken, " + leftOut.size() + " left out", reasons = answer.ofBids(), count = answer.bids(), asOf = answer.asOf())
  @endif
  @if(!early.isEmpty())
    @template.finding(id = "proposals", title = "Proposal: bring " + Words.count(early.size(), "start") + " forward",
        gist = Answer.names(early), columns = List.of("Project", "Start", "Proposed", "Change"), rows = @`
      @for(var each : early)
        <tr><td><bdi>${each.project().name()}</bdi></td><td>${Spell.date(each.project().start())}</td><td>${Spell.date(each.firstDay())}</td><td>${Spell.shift(each.project().start(), each.firstDay(), workDays)}</td></tr>
      @endfor
    `)
  @endif
  @if(!answer.steadiness().isEmpty())
    <details id="steadiness" class="finding" open>
      <summary><b>Since the last plan</b> <span class="muted">${answer.steadiness().get(0)}</span></summary>
      <ul>
        @for(String sentence : answer.steadiness())
          <li>${sentence}</li>
        @endfor
      </ul>
    </details>
  @endif
  @if(changes != null && changes.isEmpty())
    <p id="unchanged" class="finding"><b>Nothing changed since the last plan</b></p>
  @elseif(changes != null)
    @if(!changes.finishes().isEmpty())
      @template.finding(id = "moved", title = Words.count(changes.finishes().size(), "end date") + " changed",
          gist = "End of all work: " + Spell.shift(changes.oldFinish(), changes.newFinish(), workDays), columns = List.of("Project", "Last plan", "This plan", "Change"), rows = @`
        @for(var each : changes.finishes())
          <tr><td><bdi>${each.project()}</bdi></td><td>${Spell.date(each.before())}</td><td>${Spell.date(each.after())}</td><td>${Spell.shift(each.before(), each.after(), workDays)}</td></tr>
        @endfor
      `)
    @endif
    @if(!changes.managers().isEmpty())
      @template.finding(id = "new-managers", title = Words.count(changes.managers().size(), "new manager"),
          gist = Words.list(changes.managers().stream().map(PlanDiff.NewManager::project).toList(), Answer.NAMES_SHOWN), columns = List.of("Project", "Last plan", "This plan"), rows = @`
        @for(var each : changes.managers())
          <tr><td><bdi>${each.project()}</bdi></td><td><bdi>${each.before()}</bdi></td><td><bdi>${each.after()}</bdi></td></tr>
        @endfor
      `)
    @endif
    @if(!changes.people().isEmpty())
      @template.finding(id = "changed-weeks", title = "Changed weeks for " + Words.count(changes.people().size(), "person"),
          gist = Words.list(changes.people().stream().map(PlanDiff.ChangedWeeks::person).toList(), Answer.NAMES_SHOWN), columns = List.of("Person", "Weeks"), rows = @`
        @for(var each : changes.people())
          <tr><td><bdi>${each.person()}</bdi></td><td>${Words.list(each.mondays().stream().map(WorkCalendar::weekLabel).toList(), Answer.NAMES_SHOWN)}</td></tr>
        @endfor
      `)
    @endif
  @endif
  @if(!answer.otherNotes().isEmpty())
    @template.notes(notes = answer.otherNotes())
  @endif
</section>
