@import p3d.output.money.Money
@param Money money
<noscript><p class="finding">The charts and tables need JavaScript.</p></noscript>
<section id="views" class="card" aria-label="Views of the plan" hidden>
  <div class="toolbar">
    <div role="tablist" aria-label="View">
      <button role="tab" id="tab-schedule" data-view="schedule" aria-controls="panel">Schedule</button>
      <button role="tab" id="tab-load" data-view="load" aria-controls="panel">People</button>
      <button role="tab" id="tab-demand" data-view="demand" aria-controls="panel">Roles</button>
      <button role="tab" id="tab-tasks" data-view="tasks" aria-controls="panel">Tasks</button>
      <button role="tab" id="tab-hours" data-view="hours" aria-controls="panel">Weekly hours</button>
      @if(money != null)
        <button role="tab" id="tab-cost" data-view="cost" aria-controls="panel">${money.hasRevenue() ? "Money" : "Cost"}</button>
      @endif
    </div>
    <form id="filters" role="search" autocomplete="off">
      <select id="person" aria-label="Person"><option>All people</option></select>
      <select id="role" aria-label="Role"><option>All roles</option></select>
      <select id="type" aria-label="Type"><option>All types</option></select>
      <select id="client" aria-label="Client"><option>All clients</option></select>
      <select id="project" aria-label="Project"><option>All projects</option></select>
      <input id="search" type="search" placeholder="Search" aria-label="Search" aria-keyshortcuts="/">
      <button id="clear" type="button">Clear</button>
    </form>
  </div>
  <div id="panel" role="tabpanel">
    <div class="viewbar">
      <h2 id="caption"></h2>
      <p id="summary" role="status"></p>
      <div id="legend"></div>
      <div id="controls"></div>
    </div>
    <div id="grid" role="grid" tabindex="0"></div>
    <div id="paper"></div>
    <p id="nothing">Nothing to show.</p>
  </div>
</section>
<dialog id="dialog" aria-labelledby="dialog-title"></dialog>
