@import gg.jte.Content
@import java.util.List
@param String id
@param String title
@param String gist
@param List<String> columns
@param Content rows
<details id="${id}" class="finding">
  <summary><b>${title}</b> <span class="muted">${gist}</span></summary>
  <div class="scrolls" tabindex="0" role="group" aria-label="${title}">
    <table>
      <thead><tr>@for(String column : columns)<th>${column}</th>@endfor</tr></thead>
      <tbody>${rows}</tbody>
    </table>
  </div>
</details>
