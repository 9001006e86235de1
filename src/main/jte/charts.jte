@import p3d.output.html.Answer
@import p3d.output.html.Charts
@import p3d.output.html.Spell
@import p3d.output.money.MoneyWords
@import p3d.output.view.Tentative
@param Answer answer
!{var money = answer.money();}
!{var hours = Charts.hours(answer);}
<div id="charts">
  @if(answer.forecast() != null)@template.forecastCharts(forecast = answer.forecast())@endif
  @for(var chart : Charts.money(answer).entrySet())
    !{var bars = chart.getValue();}
    <section class="card scrolls" tabindex="0" aria-label="Money by ${chart.getKey().toLowerCase(java.util.Locale.ROOT)}">
      <h2>Money by ${chart.getKey().toLowerCase(java.util.Locale.ROOT)}</h2>
      <table>
        <thead><tr><th>${chart.getKey()}</th><th class="bars"><i class="swatch earns"></i>Revenue <i class="swatch costs"></i>Cost@if(money.hasTentative()) <i class="swatch earns maybe"></i>Tentative@endif</th><th class="number">Revenue</th><th class="number">Cost</th><th class="number">Margin</th><th class="number">Utilisation</th>@if(money.hasTentative())<th class="number">Tentative</th>@endif</tr></thead>
        <tbody>
          @for(var row : bars.rows())
            !{var sums = row.sums();}
            <tr>
              <td><bdi>${row.name()}</bdi>@if(sums.unratedHours() + sums.unbilledHours() > 0) <span class="badge open">Lacks a rate</span>@endif</td>
              <td class="bars"><svg viewBox="0 0 100 16" preserveAspectRatio="none" aria-hidden="true"><rect class="earns maybe" width="${bars.at(sums.wholeRevenue())}" height="9"></rect><rect class="earns" width="${bars.at(sums.revenue())}" height="9"></rect><rect class="costs maybe" y="10" width="${bars.at(sums.wholeCost())}" height="6"></rect><rect class="costs" y="10" width="${bars.at(sums.cost())}" height="6"></rect></svg></td>
              <td class="number">${MoneyWords.amount(sums.revenue())}</td>
              <td class="number">${MoneyWords.amount(sums.cost())}</td>
              <td class="number${sums.margin() < 0 ? " loss" : ""}">${MoneyWords.amount(sums.margin())}</td>
              <td class="number">${MoneyWords.percent(row.utilisation())}</td>
              @if(money.hasTentative())<td class="number">${MoneyWords.amount(sums.tentativeRevenue())}</td>@endif
            </tr>
          @endfor
        </tbody>
      </table>
      @if(bars.more() > 0)<p class="muted">The workbook has the other ${Spell.number(bars.more())}.</p>@endif
      @if(chart.getKey().equals("Month"))<p class="muted">Utilisation is billable hours over the capacity of the firm’s own people. ${money.caveat()}</p>@endif
    </section>
  @endfor
  @if(!hours.rows().isEmpty())
    <section class="card scrolls" tabindex="0" aria-label="Hours against the estimate">
      <h2>Hours against the estimate</h2>
      <table>
        <thead><tr><th>Project</th><th class="bars"><i class="swatch earns"></i>Worked <i class="swatch earns maybe"></i>To come <i class="swatch costs"></i>Estimate</th><th class="number">Worked</th><th class="number">To come</th><th class="number">Estimate</th></tr></thead>
        <tbody>
          @for(var row : hours.rows())
            <tr>
              <td><bdi>${Tentative.name(row.project())}</bdi></td>
              <td class="bars"><svg viewBox="0 0 100 16" preserveAspectRatio="none" aria-hidden="true"><rect class="earns maybe" width="${hours.at(row.worked() + row.toCome())}" height="9"></rect><rect class="earns" width="${hours.at(row.worked())}" height="9"></rect><rect class="costs" y="10" width="${hours.at(row.estimated())}" height="6"></rect></svg></td>
              <td class="number">${Spell.number(Math.rint(row.worked()))}</td>
              <td class="number">${Spell.number(Math.rint(row.toCome()))}</td>
              <td class="number">${Spell.number(Math.rint(row.estimated()))}</td>
            </tr>
          @endfor
        </tbody>
      </table>
      <p class="muted">Projects that have begun, the furthest over their estimate first.@if(hours.more() > 0) The workbook has the other ${Spell.number(hours.more())}.@endif</p>
    </section>
  @endif
  @if(!answer.holidays().isEmpty())
    <section class="card scrolls" tabindex="0" aria-label="Public holidays">
      <h2>Public holidays</h2>
      <table>
        <thead><tr><th>Date</th><th>Holiday</th><th>Regions</th></tr></thead>
        <tbody>
          @for(var holiday : answer.holidays())
            <tr><td class="nowrap">${Spell.date(holiday.day())}</td><td>${holiday.name()}</td><td>${String.join(", ", holiday.regions())}</td></tr>
          @endfor
        </tbody>
      </table>
    </section>
  @endif
</div>
