@import java.util.List
@import java.util.Map
@import p3d.output.html.Assets
@import p3d.output.html.ProgressChart
@import p3d.output.html.Spell
@import p3d.planner.Comparison
@param Assets assets
@param Map<String, List<Comparison.Run>> byInput
@template.page(assets = assets, title = "Engines compared", body = @`
<main>
  <header>
    <p class="eyebrow"><b class="brand">p3d</b> Comparison</p>
    <h1>Engines compared</h1>
    <p class="muted">Makespan, bound and gap are in weeks. The charts show the best plan (solid, to a dot) and the proven bound (dashed, to a square) over logarithmic time. Where they meet, no plan is shorter.</p>
  </header>
  @for(var input : byInput.entrySet())
    <section class="card">
      <h2><bdi>${input.getKey()}</bdi></h2>
      <div class="scrolls" tabindex="0" role="group" aria-label="${input.getKey()}">
        <table>
          <thead><tr>
            <th>Engine</th><th>Status</th>
            @for(String column : List.of("Seed", "Makespan", "Bound", "Gap", "Flow", "Time to best", "Time to proof", "Whole run"))<th class="number">${column}</th>@endfor
          </tr></thead>
          <tbody>
            @for(var run : input.getValue())
              <tr>
                <td><b>${run.engine()}</b></td>
                <td><span class="badge ${run.status().equals("optimal") ? "good" : "open"}">${run.status()}</span></td>
                <td class="number">${run.seed()}</td>
                <td class="number">${Spell.number(run.makespanWeeks())}</td>
                <td class="number">${Spell.number(run.lowerBoundWeeks())}</td>
                <td class="number">${Spell.number(run.gapWeeks())}</td>
                <td class="number">${Spell.number(run.flow())}</td>
                <td class="number">${Spell.seconds(run.secondsToBest())}</td>
                <td class="number">${Spell.seconds(run.secondsToProof())}</td>
                <td class="number">${Spell.seconds(run.seconds())}</td>
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
      !{var chart = new ProgressChart(input.getValue());}
      <div class="charts">
        @for(var run : input.getValue())
          @template.progress(chart = chart, run = run)
        @endfor
      </div>
    </section>
  @else
    <p>There are no runs to compare.</p>
  @endfor
</main>
`)
