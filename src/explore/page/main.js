/** Opens at the place in the address; failing that, at the first error. @type {() => void} */
function openPlace() {
  const place = new URLSearchParams(location.hash.slice(1));
  const line = Math.trunc(Number(place.get("line"))) || diagnostics.find((each) => each.severity === "error")?.line;
  showView(views.find(({ id }) => id === place.get("view")) ?? views[1] ?? views[0]);
  if (line) goTo(existingLine(line));
}

root.lang = program.file.locale;
document.title = `${printable(program.file.name)} · pasqal explore`;
withVariable(root, "digits", String(sourceLines.length).length);
fill(byId("title"), program.file.name);
fill(byId("views"), ...viewButtons).hidden = views.length === 1;
extend(fill(byId("scopes"), heading(say("Scopes"))), scopeButtons);
byId("inspector").hidden = scopes.length === 0;
byId("frame").hidden = scopes.every((scope) => scope.frame.length === 0);
byId("sizes").hidden = !quadsDiffer && !codeDiffers;

installControls();
selectScope(0);
openPlace();
addEventListener("hashchange", openPlace);
