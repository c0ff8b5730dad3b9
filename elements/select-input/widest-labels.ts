import type { Option } from '../shared/options/option-model.js';

/** How many labels the browser lays out to find the widest. */
const CANDIDATES = 100;

/** Letters that are far from the usual width, and by how much. */
const WEIGHTS: [letters: RegExp, extra: number][] = [
  [/[ijlftrI.,:;'|!()\s-]/g, -0.45],
  [/\p{Lu}/gu, 0.25],
  [/[mwMW@%шщжюШЩЖЮ]/g, 0.5],
  [/\p{M}/gu, -1],
  [/[\u2e80-\ud7a3\uff01-\uff60]/g, 0.8],
];

const estimates = /* @__PURE__ */ new WeakMap<Option, number>();

/** The rough width of a label, in average letters. */
function estimate(option: Option): number {
  let width = estimates.get(option);
  if (width === undefined) {
    const { label } = option;
    width = WEIGHTS.reduce(
      (sum, [letters, extra]) => sum + (label.match(letters)?.length ?? 0) * extra,
      label.length,
    );
    estimates.set(option, width);
  }
  return width;
}

function widestOf(options: readonly Option[]): readonly Option[] {
  if (options.length <= CANDIDATES) return options;
  return [...options].sort((a, b) => estimate(b) - estimate(a)).slice(0, CANDIDATES);
}

/** Finds the labels that may be the widest, so that a select with thousands of options lays out only a few. */
export class WidestLabels {
  #seen: readonly Option[] = [];
  #widest: readonly Option[] = [];

  of(options: readonly Option[]): string[] {
    const seen = this.#seen;
    const hasOnlyGrown = seen.every((option, index) => option === options[index]);
    this.#widest = widestOf(hasOnlyGrown ? this.#widest.concat(options.slice(seen.length)) : options);
    this.#seen = options.slice();
    return this.#widest.map(({ label }) => label);
  }
}
