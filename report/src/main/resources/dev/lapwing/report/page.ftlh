<#-- The frame that both pages share. -->
<#macro page title>
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
  body { font: 16px/1.5 system-ui, sans-serif; color: #1d2329; background: #fff; max-width: 70rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; }
  h1 { font-size: 1.7rem; line-height: 1.2; margin: 0 0 .25rem; }
  h2 { font-size: 1.2rem; margin: 2.5rem 0 .75rem; padding-bottom: .25rem; border-bottom: 1px solid #d9dee3; }
  h1, h2, p, li, code { overflow-wrap: anywhere; }
  p, li { max-width: 52rem; }
  .quiet { color: #58626c; font-size: .9rem; margin: .25rem 0; }
  .scroll { overflow-x: auto; }
  table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
</style>
</head>
<body>
<#nested>
</body>
</html>
</#macro>
