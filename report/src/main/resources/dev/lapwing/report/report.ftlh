<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Lapwing report</title>
<h1>Lapwing report</h1>
<#list sections as section>
<h2>${section.table.title}</h2>
<#list section.figures as figure><img src="${figure.dataUri()}" alt="${figure.title}"></#list>
<pre>${section.table.toText()}</pre>
</#list>
</html>
