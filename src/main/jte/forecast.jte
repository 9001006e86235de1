@import p3d.forecast.Forecast
@import p3d.output.html.Spell
@import p3d.output.view.ForecastTables
@param Forecast forecast
@param java.util.Set<String> tentative
<details class="finding" id="forecast">
  <summary><b>Dates to promise</b> <span class="muted">${forecast.advice()}</span></summary>
  <p>${forecast.advice()} A driver's days are what its overrun adds, one time in ten.</p>
  <div class="scrolls" tabindex="0">
    <table>
      <thead><tr><th>Project</th><th>Planned</th><th>P50</th><th>P80</th><th>On time</th><th>Drivers</th></tr></thead>
      <tbody>
        @for(var row : forecast.projects())
          <tr><td><bdi>${row.project()}</bdi>@if(tentative.contains(row.project())) (tentative)@endif</td><td class="nowrap">${Spell.date(row.planned())}</td><td class="nowrap">${Spell.date(row.p50())}</td><td class="nowrap"><b>${Spell.date(row.p80())}</b></td><td class="nowrap">${ForecastTables.chance(row.onTime())}</td><td><bdi>${ForecastTables.drivers(row)}</bdi></td></tr>
        @endfor
      </tbody>
    </table>
  </div>
</details>
