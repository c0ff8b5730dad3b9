/** Gives `to` what `from` would leave with the browser for Back. */
export function carryAnswer(from, to) {
  to.restoreAnswer(JSON.parse(JSON.stringify(from.savedAnswer)));
}
