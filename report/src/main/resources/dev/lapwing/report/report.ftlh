<#import "page.ftlh" as frame>
<#macro grid table>
<div class="scroll">
<table>
  <thead><tr><#list table.header as name><th scope="col"<#if name?index gt 0 && table.isNumeric(name?index)> class="number"</#if>>${name}</th></#list></tr></thead>
  <tbody>
  <#list table.rows as row>
    <tr><#list row as cell><td<#if cell?index gt 0 && table.isNumeric(cell?index)> class="number"<#elseif cell?length gt 40> class="long"</#if>>${set(cell)}</td></#list></tr>
  </#list>
  </tbody>
</table>
</div>
<#list table.notes as note><p class="quiet">${set(note)}</p></#list>
</#macro>
<#macro part section>
<#if section.lead?has_content><p>${set(section.lead)}</p></#if>
<#list section.figures><div class="figures scroll"><#items as figure><img<#if figure.name == "speed-up"> class="speed-up"</#if> src="${figure.dataUri()}" alt="${figure.title}"></#items></div></#list>
<#list section.tables as table><@grid table/></#list>
<@folds section.folded/>
</#macro>
<#macro folds parts>
<#list parts as folded><details><summary>${folded.title}</summary><@part folded/></details></#list>
</#macro>
<@frame.page "Lapwing report">
<style>
  li { margin: .35rem 0; }
  .warning { background: #fff6e0; border-left: 4px solid #e69f00; padding: .5rem .75rem; }
  .figures { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
  details details { margin-left: 1.25rem; }
  nav a { color: #0a62a0; }
  .figures img { max-width: 100%; height: auto; }
  .figures img.speed-up { max-width: none; }
  table { margin: .75rem 0; font-size: .9rem; }
  th, td { padding: .3rem .7rem; text-align: left; white-space: nowrap; border-bottom: 1px solid #e6eaee; }
  th { border-bottom: 2px solid #b9c1c9; }
  .long { white-space: normal; min-width: 14rem; }
  .number { text-align: right; }
  summary { cursor: pointer; color: #0a62a0; margin-top: .75rem; }
  code { background: #f2f4f6; padding: .1rem .3rem; border-radius: 3px; }
</style>
<h1>Lapwing report: ${results.experiments?map(experiment -> experiment.suite.name)?join(", ")}</h1>
<p class="quiet">${results.cells?size} cells: ${solvers}</p>
<#list warnings as warning><p class="warning">${warning}</p></#list>

<h2>Findings</h2>
<ul id="findings"><#list findings as finding><li>${set(finding)}</li><#else><li>No solver has a time yet.</li></#list></ul>
<#list changes><h2>Against the baseline</h2>
<ul id="changes"><#items as change><li>${set(change)}</li></#items></ul></#list>

<nav class="quiet"><#list sections as section><a href="#section-${section?counter}">${section.title}</a> · </#list><a href="#method">Method</a></nav>

<#list sections as section>
<h2 id="section-${section?counter}">${section.title}</h2>
<@part section/>
</#list>

<h2 id="method">Method</h2>
<p>A time runs from costs in memory to the answer, validation included. JMH measures it in forked JVMs; instances are
made and answers certified outside the timing. A solver in another process is timed by its own clock. A solve of over
five seconds is timed once in a fork, without JMH. Counted work is the number of cost cells that a solver reads.</p>
<p>Times are geometric means. Brackets and bands are 95% intervals from Student's t, in which forks and instances are the
replicates. Two solvers are equivalent if the interval of their speed-up lies within ${margin}. Otherwise one is faster only if that
holds after Holm's correction for the number of comparisons, so an interval may exclude 1 and still be undecided. Exponents are
slopes on log-log axes, withheld where there are fewer than three sizes or the points do not lie on a line.</p>
<#list method as note><p>${set(note)}</p></#list>
<#list results.experiments as experiment>
<#assign suite = experiment.suite>
<p>Suite ${suite.name}: <#if suite.openEnded()>rounds until <#if suite.durationMillis gt 0>${suite.durationMillis / 1000} s are over<#if
suite.precision gt 0> or </#if></#if><#if suite.precision gt 0>speed-ups are within ${(suite.precision * 100)?string("0.###")}%</#if><#else>${suite.forks} ${(suite.forks == 1)?then("fork", "forks")}</#if>,
warm-up of at least ${suite.warmup}, measurement ${suite.measurement}, at most ${suite.budgetMillis} ms a solve<#list suite.jvmFlags>, JVM flags <#items as flag><code>${flag}</code> </#items></#list>.
To repeat it: <code>${experiment.command}</code></p>
</#list>
<#list results.machines() as machine><p>Machine: ${machine}. Lapwing ${versions?join(", ")}.</p></#list>
</@frame.page>
