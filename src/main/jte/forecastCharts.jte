@import p3d.forecast.Forecast
@import p3d.output.html.Charts
@import p3d.output.html.Spell
@import p3d.output.money.MoneyWords
@param Forecast forecast
!{var revenue = Charts.revenue(forecast);}
!{var tallies = Charts.record(forecast);}
@if(!revenue.rows().isEmpty())
  <section class="card scrolls" tabindex="0" aria-label="Revenue forecast">
    <h2>Revenue forecast</h2>
    <table>
      <thead><tr><th>Month</th><th class="bars"><i class="swatch earns"></i>Low <i class="swatch earns maybe"></i>Up to high</th><th class="number">Low</th><th class="number">Middle</th><th class="number">High</th></tr></thead>
      <tbody>
        @for(var row : revenue.rows())
          <tr>
            <td>${MoneyWords.month(row.month())}</td>
            <td class="bars"><svg viewBox="0 0 100 16" preserveAspectRatio="none" aria-hidden="true"><rect class="earns maybe" y="3" width="${revenue.at(row.p90())}" height="10"></rect><rect class="earns" y="3" width="${revenue.at(row.p10())}" height="10"></rect></svg></td>
            <td class="number">${MoneyWords.amount(row.p10())}</td>
            <td class="number">${MoneyWords.amount(row.p50())}</td>
            <td class="number">${MoneyWords.amount(row.p90())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
    <p class="muted">A month earned less than Low in one simulated run of ten, and more than High in one. Tentative projects are won by their chance.</p>
  </section>
@endif
@if(!tallies.rows().isEmpty())
  <section class="card scrolls" tabindex="0" aria-label="Estimates against actuals">
    <h2>Estimates against actuals</h2>
    <table>
      <thead><tr><th>Finished work</th><th class="bars"><i class="swatch earns"></i>Actual <i class="swatch costs"></i>Estimate</th><th class="number">Rows</th><th class="number">Estimate</th><th class="number">Actual</th><th class="number">Took</th></tr></thead>
      <tbody>
        @for(var row : tallies.rows())
          <tr>
            <td>@if(!row.by().equals("All"))<span class="muted">${row.by()}</span> @endif<bdi>${row.name()}</bdi></td>
            <td class="bars"><svg viewBox="0 0 100 16" preserveAspectRatio="none" aria-hidden="true"><rect class="earns" width="${tallies.at(row.actual() / row.estimate())}" height="9"></rect><rect class="costs" y="10" width="${tallies.at(1)}" height="6"></rect></svg></td>
            <td class="number">${Spell.number(row.rows())}</td>
            <td class="number">${Spell.hours(Math.rint(row.estimate()))}</td>
            <td class="number">${Spell.hours(Math.rint(row.actual()))}</td>
            <td class="number">${MoneyWords.percent(row.actual() / row.estimate())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
@endif
