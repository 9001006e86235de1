@import p3d.output.view.BrokenDeadlines
@param BrokenDeadlines broken
<section id="broken" role="alert">
  <h2>${broken.title()}</h2>
  <ul class="scrolls" tabindex="0" aria-label="Broken deadlines">
    @for(String sentence : broken.sentences())
      <li>${sentence}</li>
    @endfor
  </ul>
  <p>${broken.advice()}</p>
</section>
