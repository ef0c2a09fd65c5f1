<#import "page.ftlh" as layout>
<#macro matrix frame>
<div class="scroll">
<table>
  <tr><td></td><#list story.columnNames as name><th scope="col">${name}</th></#list><th class="potential" scope="col">u</th></tr>
  <#list story.rowNames as name>
  <#assign i = name?index>
  <tr><th scope="row">${name}</th>
    <#list story.columnNames as unused>
    <#assign j = unused?index>
    <td class="cell<#if frame.marksRow(i)> row-line</#if><#if frame.marksColumn(j)> column-line</#if><#if frame.isOnPath(i, j)> path</#if><#if story.isLeastUncovered(frame, i, j)> least</#if>"><span>${story.slack(frame, i, j)}<#if frame.isMatched(i, j)><b class="star">★</b><#elseif frame.isPrimed(i, j)><b class="prime">′</b></#if></span></td>
    </#list>
    <td class="potential">${story.number(frame.rowPotentials[i])}</td></tr>
  </#list>
  <tr><th class="potential" scope="row">v</th><#list frame.columnPotentials as v><td class="potential">${story.number(v)}</td></#list></tr>
</table>
</div>
</#macro>
<#macro graph frame>
<#assign gap = 64, height = gap * story.columnNames?size + 8>
<svg viewBox="0 0 520 ${height}" role="img" aria-label="The bipartite graph">
  <#list story.rowNames as row><#list story.columnNames as column>
  <#assign i = row?index, j = column?index, tight = story.isTight(frame, i, j)>
  <#if story.allows(i, j)>
  <#assign y1 = 36 + gap * i, y2 = 36 + gap * j>
  <#if frame.isOnPath(i, j)><line class="path" x1="150" y1="${y1}" x2="370" y2="${y2}"/></#if>
  <line class="${frame.isMatched(i, j)?then('matched', tight?then('tight', 'slack'))}" x1="150" y1="${y1}" x2="370" y2="${y2}"/>
  <#if tight><text class="cost" x="200" y="${y1 + (y2 - y1) * 50 / 220 + 4}">${story.cost(i, j)}</text></#if>
  </#if>
  </#list></#list>
  <#list story.rowNames as name>
  <#assign y = 36 + gap * name?index>
  <circle<#if frame.marksRow(name?index)> class="reached"</#if> cx="150" cy="${y}" r="11"/>
  <text x="132" y="${y - 2}" text-anchor="end"><title>${name}</title>${name?truncate_c(16, "…")}</text>
  <text class="potential" x="132" y="${y + 15}" text-anchor="end">u = ${story.number(frame.rowPotentials[name?index])}</text>
  </#list>
  <#list story.columnNames as name>
  <#assign y = 36 + gap * name?index>
  <circle<#if frame.marksColumn(name?index)> class="reached"</#if> cx="370" cy="${y}" r="11"/>
  <text x="388" y="${y - 2}"><title>${name}</title>${name?truncate_c(16, "…")}</text>
  <text class="potential" x="388" y="${y + 15}">v = ${story.number(frame.columnPotentials[name?index])}</text>
  </#list>
</svg>
</#macro>
<@layout.page "Lapwing: ${story.solver}, step by step">
<style>
  body { max-width: 52rem; }
  nav { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin: 1rem 0; }
  button { font: inherit; padding: .4rem .8rem; border: 1px solid #9aa5b0; border-radius: 6px; background: #f5f7f9; cursor: pointer; }
  button:disabled { opacity: .4; cursor: default; }
  .sentence { min-height: 4.5em; font-size: 1.05rem; }
  th { font-weight: 500; padding: .3rem .5rem; font-size: .9rem; }
  th[scope=row] { text-align: right; }
  td { text-align: center; min-width: 3rem; height: 2.9rem; }
  .cell { border: 1px solid #d9dee3; --h: transparent; --v: transparent;
    background-image: linear-gradient(var(--h), var(--h)), linear-gradient(var(--v), var(--v));
    background-size: 100% 45%, 40% 100%; background-position: center; background-repeat: no-repeat; }
  .row-line { --h: #56b4e955; }
  .column-line { --v: #56b4e955; }
  td.path { background-color: #fbdf9d; }
  .least { outline: 3px solid #d55e00; outline-offset: -3px; font-weight: 700; }
  .star { color: #0072b2; font-size: .8em; vertical-align: super; }
  .prime { color: #d55e00; font-size: 1.3em; line-height: 0; }
  .potential { color: #58626c; fill: #58626c; font-style: italic; }
  svg { width: 100%; max-width: 36rem; font-size: 15px; }
  @media (max-width: 30rem) { svg { font-size: 18px; } }
  circle { fill: #fff; stroke: #1d2329; stroke-width: 1.5; }
  circle.reached { fill: #009e73; }
  line.slack { stroke: #e9ecef; }
  line.tight { stroke: #58626c; stroke-width: 1.5; stroke-dasharray: 5 3; }
  line.matched { stroke: #0072b2; stroke-width: 4; }
  line.path { stroke: #f7cd66; stroke-width: 12; }
  text.cost { font-size: 13px; text-anchor: middle; stroke: #fff; stroke-width: 4px; paint-order: stroke; }
</style>
<h1>${story.solver}, step by step</h1>
<p class="quiet">${story.legend()} Step with the buttons or the arrow keys.</p>
<nav>
  <button id="first">First</button><button id="previous">← Back</button><button id="next">Next →</button><button id="last">Last</button>
  <span id="position" aria-live="polite"></span>
</nav>
<#list story.frames as frame>
<section>
<p class="sentence">${frame.sentence}</p>
<#if story.asMatrix><@matrix frame/><#else><@graph frame/></#if>
</section>
</#list>
<script>
  const steps = document.querySelectorAll("section");
  const byId = id => document.getElementById(id);
  let current = 0;
  function show(step) {
    current = Math.max(0, Math.min(steps.length - 1, step));
    steps.forEach((section, index) => section.hidden = index !== current);
    byId("position").textContent = "Step " + (current + 1) + " of " + steps.length;
    byId("first").disabled = byId("previous").disabled = current === 0;
    byId("last").disabled = byId("next").disabled = current === steps.length - 1;
    history.replaceState(null, "", "#" + (current + 1));
  }
  const moves = {first: () => 0, previous: () => current - 1, next: () => current + 1, last: () => steps.length};
  const keys = {Home: "first", ArrowLeft: "previous", ArrowRight: "next", End: "last"};
  Object.keys(moves).forEach(id => byId(id).addEventListener("click", () => show(moves[id]())));
  document.addEventListener("keydown", event => {
    if (keys[event.key] && !event.altKey && !event.metaKey) {
      event.preventDefault();
      show(moves[keys[event.key]]());
    }
  });
  show((parseInt(location.hash.slice(1)) || 1) - 1);
</script>
</@layout.page>
