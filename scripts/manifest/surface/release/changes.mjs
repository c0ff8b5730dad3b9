// What has gone from the surface of the last release, or changed in it.
import ts from 'typescript';
import { Comparison, lineOf } from './comparison.mjs';
import { parseLine, REACHED, referenceIn, Surface } from './parse.mjs';

const identityOf = (change) => JSON.stringify([change.in, change.was, change.now]);

function listChanges(comparison, place, released, current) {
  return released
    .filter((line) => !current.includes(line))
    .flatMap((line) => {
      const was = parseLine(line);
      const change = {
        in: place,
        was: line,
        now: current.find((each) => parseLine(each).key === was.key) ?? null,
      };
      const now = change.now && parseLine(change.now);
      if (!was.member || !now?.member || was.notes !== now.notes) return [change];
      return comparison.signature(was.member, now.member, { place, change }).length > 0 ? [change] : [];
    });
}

function exportChanges(comparison, release, current, place) {
  const describe = ({ label, declarations }) => label || lineOf(declarations[0]);
  return [...release.modules.get(place).values()].flatMap((was) => {
    const now = current.modules.get(place)?.get(was.name);
    const change = { in: place, was: describe(was), now: now ? describe(now) : null };
    if (!now || (now.isTypeOnly && !was.isTypeOnly)) return [change];
    // An export that is written under another entry point is compared there.
    if (was.home && was.home === now.home) return [];
    const [released, declared] = [release.declarationsOf(was), current.declarationsOf(now)];
    if (released.length === 0) return was.home === now.home && declared.length === 0 ? [] : [change];
    return comparison.declarations(released, declared, { place });
  });
}

function referencesIn(nodes, names = new Set()) {
  for (const node of nodes) {
    names.add(referenceIn(node));
    ts.forEachChild(node, (child) => {
      referencesIn([child], names);
    });
  }
  return names;
}

/** A type that users cannot import matters while something refers to it. Otherwise, what referred to it has changed. */
function reachedChanges(comparison, release, current) {
  const referenced = referencesIn(current.own);
  return [...(release.modules.get(REACHED)?.values() ?? [])].flatMap(({ name, declarations }) => {
    const declared = current.named(name);
    if (declared.length === 0 && !referenced.has(name)) return [];
    return comparison.declarations(declarations, declared, { place: REACHED });
  });
}

/**
 * Each line of the release that is gone (`now` is null) or changed, and each new member that programs would have
 * to supply (`was` is null).
 *
 * @param {string} dependencies The declarations of the base classes that come from other packages.
 * @returns {import('./comparison.mjs').Change[]}
 */
export function changesSince(releasedText, currentText, dependencies) {
  const [release, current] = [releasedText, currentText].map((text) => new Surface(text, dependencies));
  const comparison = new Comparison(release, current);
  const changes = [
    ...[...release.lists].flatMap(([title, lines]) =>
      current.lists.has(title)
        ? listChanges(comparison, title, lines, current.lists.get(title))
        : [{ in: title, was: title, now: null }],
    ),
    ...[...release.modules.keys()]
      .filter((title) => title !== REACHED)
      .flatMap((title) => exportChanges(comparison, release, current, title)),
    ...reachedChanges(comparison, release, current),
  ];
  return [...new Map(changes.map((change) => [identityOf(change), change])).values()];
}

/**
 * Sets the changes against the list of accepted ones. An entry of the list accepts exactly one change, and only
 * if it gives a reason.
 */
export function judge(changes, accepted) {
  const found = new Set(changes.map(identityOf));
  const explained = new Set(accepted.filter(({ reason }) => reason?.trim()).map(identityOf));
  return {
    breaking: changes.filter((change) => !explained.has(identityOf(change))),
    stale: accepted.filter((entry) => !found.has(identityOf(entry))),
  };
}
