@import p3d.model.WorkCalendar
@import p3d.model.text.Words
@import p3d.output.html.Answer
@import p3d.output.html.Spell
@param Answer answer
!{var result = answer.result();}
!{var figures = answer.figures();}
!{var finish = answer.finish();}
!{var late = answer.late();}
!{var money = answer.money();}
<header id="answer">
  <div class="headline">
    <p class="eyebrow">
      <b class="brand">p3d</b>
      ${Words.count(figures.projects().size(), "project")} ·
      ${Words.count(result.portfolio().people().size(), "person")} ·
      from ${Spell.date(result.portfolio().settings().planStart())}
      @if(answer.asOf() != null)
        · <span class="nowrap">re-planned as of ${Spell.date(answer.asOf())}</span>
      @endif
    </p>
    @if(finish == null)
      <h1>${result.plan().timetable().isEmpty() ? "No work is planned" : "There is only standing work"}</h1>
    @else
      <h1>${finish.equals(result.plan().finish().orElse(null)) ? result.plan().standing().isEmpty() ? "All work ends" : "All project work ends" : "The last milestone is on"} <span class="nowrap">${Spell.date(finish)}</span></h1>
      <p class="verdict">
        <span class="badge ${result.optimal() ? "good" : "open"}">${result.optimal() ? "✓" : "≈"} ${Words.count(figures.weeks(), "week")}, to ${WorkCalendar.weekLabel(result.plan().finish().orElse(finish))}</span>
        ${result.verdict()}
      </p>
      @if(!result.bottleneck().isBlank())
        <p class="bottleneck"><b>Bottleneck</b> <span>${result.bottleneck()}</span></p>
      @endif
    @endif
  </div>
  <dl class="figures">
    <div class="${late.isEmpty() ? "" : "alert"}">
      <dt>Late projects</dt>
      <dd>${Spell.number(late.size())}</dd>
      @if(figures.lateCost() > 0)
        <dd class="hint">late cost ${Spell.number(figures.lateCost())}</dd>
      @else
        <dd class="hint">${answer.hasDueDates() ? "end after their due date" : "no due dates given"}</dd>
      @endif
    </div>
    <div>
      <dt>Idle hours</dt>
      <dd>${Spell.number(Math.round(figures.idleHours()))}</dd>
      <dd class="hint">${Spell.number(Math.round(answer.bookedHours()))} h booked</dd>
    </div>
    <div>
      <dt>People per task</dt>
      <dd>${Spell.number(figures.peoplePerTask())}</dd>
      <dd class="hint">on average</dd>
    </div>
    <div>
      <dt>Interruptions</dt>
      <dd>${Spell.number(figures.interruptions())}</dd>
      <dd class="hint">of a week or more</dd>
    </div>
    @if(money != null && money.hasRevenue())
      <div id="total-cost" title="${money.caveat()}">
        <dt>${money.caveat().isEmpty() ? "Margin" : "Margin, in part"}</dt>
        <dd>${Spell.number(Math.rint(money.total().margin()))}</dd>
        <dd class="hint">of ${Spell.number(Math.rint(money.total().revenue()))} revenue</dd>
      </div>
    @elseif(money != null)
      <div id="total-cost" title="${money.caveat()}">
        <dt>${money.caveat().isEmpty() ? "Cost" : "Cost, in part"}</dt>
        <dd>${Spell.number(Math.rint(money.total().cost()))}</dd>
        <dd class="hint">${money.caveat().isEmpty() ? "of all booked hours" : Spell.hours(money.total().unratedHours()) + " have no rate"}</dd>
      </div>
    @endif
  </dl>
</header>
