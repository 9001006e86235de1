@import p3d.output.html.Answer
@import p3d.output.html.Assets
@param Assets assets
@param Answer answer
@param String data
@param String mark
@template.page(assets = assets, title = (mark.isEmpty() ? "Plan" : mark) + (answer.broken().isEmpty() ? "" : " that breaks a deadline"), body = @`
<main>
  @template.mark(mark = mark)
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
