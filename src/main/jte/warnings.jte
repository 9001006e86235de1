@import java.util.List
@import p3d.model.text.Words
@param List<String> warnings
<section id="warnings" role="alert">
  <h2>${Words.count(warnings.size(), "warning")}: this plan may not be what you meant</h2>
  <ul class="scrolls" tabindex="0" aria-label="Warnings">
    @for(String warning : warnings)
      <li>${warning}</li>
    @endfor
  </ul>
</section>
