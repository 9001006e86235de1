@import p3d.output.html.ProgressChart
@import p3d.output.html.Spell
@import p3d.planner.Comparison
@import p3d.planner.Progress
@param ProgressChart chart
@param Comparison.Run run
<figure>
  <figcaption><b>${run.engine()}</b> <span class="muted">seed ${run.seed()}</span></figcaption>
  <svg viewBox="0 0 360 176" role="img" aria-label="Weeks over time, ending at plan ${Spell.number(run.makespanWeeks())} and bound ${Spell.number(run.lowerBoundWeeks())}">
    @for(var tick : chart.weekTicks())
      <path class="rule" d="M${ProgressChart.LEFT} ${tick.at()}H${ProgressChart.RIGHT}"></path>
      <text x="${ProgressChart.LEFT - 8}" y="${tick.at() + 4}" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(var tick : chart.timeTicks())
      <path class="rule" d="M${tick.at()} ${ProgressChart.TOP}V${ProgressChart.BOTTOM}"></path>
      <text x="${tick.at()}" y="${ProgressChart.BOTTOM + 16}" text-anchor="middle">${tick.label()}</text>
    @endfor
    <path class="plan" d="${chart.path(run, Progress::makespanWeeks)}"></path>
    <path class="bound" d="${chart.path(run, Progress::lowerBoundWeeks)}"></path>
    <path class="plan end" d="${chart.end(run, Progress::makespanWeeks)}"></path>
    <path class="bound end" d="${chart.end(run, Progress::lowerBoundWeeks)}"></path>
  </svg>
</figure>
