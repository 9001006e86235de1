@param String mark
@if(!mark.isEmpty())
  <p id="mark" role="note"><b><bdi>${mark}</bdi>.</b> This is not the accepted plan.</p>
@endif
