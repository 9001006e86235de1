@import p3d.output.html.Answer
@import p3d.output.html.Assets
@param Assets assets
@param Answer answer
@param String data
@template.page(assets = assets, title = answer.broken().isEmpty() ? "Plan" : "Plan that breaks a deadline", body = @`
<main>
  @if(!answer.broken().isEmpty())
    @template.broken(broken = answer.broken())
  @endif
  @if(!answer.warnings().isEmpty())
    @template.warnings(warnings = answer.warnings())
  @endif
  @template.answer(answer = answer)
  @template.findings(answer = answer)
  <div class="stage">
    @template.views(money = answer.money())
    </div>
    @template.charts(answer = answer)
</main>
<script type="application/json" id="plan-data">$unsafe{data}</script>
`)
