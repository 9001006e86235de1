@import java.time.LocalDate
@import java.util.List
@import p3d.model.text.Words
@import p3d.reasons.Reason
@import p3d.reasons.Statement
@param String id
@param String title
@param String gist
@param List<Reason> reasons
@param long count
@param LocalDate asOf
<details id="${id}" class="finding reasons">
  <summary><b>${title}</b> <span class="muted">${gist}</span></summary>
  <div class="scrolls" tabindex="0" role="group" aria-label="${title}">
    <p class="muted">${Statement.legend(asOf)} ${Statement.OF_QUICK_TRIALS} A scenario tries a change with a full search.</p>
    @for(Reason reason : reasons)
      <article data-project="${reason.project()}">
        <p><b><bdi>${reason.project()}</bdi></b> ${reason.standing()}</p>
        <dl>
          @for(Statement statement : reason.statements())
            <dt><span class="badge${statement.basis() == Statement.Basis.PROVEN ? " good" : statement.basis() == Statement.Basis.TRIED ? " open" : ""}">${statement.basis().label()}</span></dt>
            <dd>${statement.text()}</dd>
          @endfor
        </dl>
        @if(!reason.complete())
          <p class="muted">Nothing was tried for this one, to save time.</p>
        @endif
      </article>
    @endfor
    @if(reasons.size() < count)
      <p class="muted">The other ${Words.number(count - reasons.size())} are not explained here.</p>
    @endif
  </div>
</details>
