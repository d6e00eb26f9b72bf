// -O0 against -O1, as pairs of bars.

/** Nothing unless both levels have the figure. @type {(title: string, count: (level: Level) => ?number | undefined) => Child} */
function measure(title, count) {
  const [before, after] = levels.map(count);
  if (!before || after === null || after === undefined) return null;
  const bars = [before, after].flatMap((amount, level) => [
    span("level", `-O${level}`),
    withVariable(span(level ? "bar optimised" : "bar"), "share", `${(100 * amount) / Math.max(before, after)}%`),
    span("amount", counted(amount)),
  ]);
  // Rounded towards no change, so that nothing which remains reads as "100%" gone.
  const change = `${signed(Math.trunc((100 * (after - before)) / before))}%`;
  return element("div", "measure", element("h3", "", title), element("b", "", change), ...bars);
}

/** @type {(scope: Scope) => void} */
function showSizes(scope) {
  const inScope = hasCode
    ? measure(say("Lines of code in {0}", lastName(scope.name)),
      (level) => level.code.lines.filter((line) => line.scope === scope.name).length)
    : measure(say("Quadruples in {0}", lastName(scope.name)),
      (level) => level.quads.scopes.find((each) => each.name === scope.name)?.quads.length);
  fill(byId("sizes"),
    heading(say("Size")),
    measure(say("Words of memory"), (level) => level.size.words),
    measure(say("Steps to run"), (level) => level.size.steps),
    inScope);
}

