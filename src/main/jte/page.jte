@import gg.jte.Content
@import p3d.output.html.Assets
@param Assets assets
@param String title
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="$unsafe{assets.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>$unsafe{assets.style()}</style>
</head>
<body>
${body}
@if(!assets.script().isEmpty())
<script type="module">$unsafe{assets.script()}</script>
@endif
</body>
</html>
