interface Limits {
  min?: number | null;
  max?: number | null;
  /** The distance between the allowed values, which are counted from `min` or zero. */
  step?: number | null;
}

/** The number as whole digits and a power of ten. */
function toDecimal(value: number): [digits: bigint, power: number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

/** `start + count * step` in decimal arithmetic, where 0.1 + 0.2 is 0.3. */
function advance(start: number, count: number, step: number): number {
  if (!Number.isFinite(count)) return start;
  const [a, aPower] = toDecimal(start);
  const [b, bPower] = toDecimal(step);
  const power = Math.min(aPower, bPower);
  const sum = a * 10n ** BigInt(aPower - power) + BigInt(count) * b * 10n ** BigInt(bPower - power);
  return Number(`${sum}e${power}`);
}

/** How many steps `value` is from `base`. A value that misses a step only by a rounding error counts as on it. */
function position(value: number, base: number, step: number): number {
  const steps = (value - base) / step;
  const nearest = Math.round(steps);
  const noise = (4 * Number.EPSILON * (Math.abs(value) + Math.abs(base))) / step;
  return Math.abs(steps - nearest) <= Math.max(noise, 1e-9) ? nearest : steps;
}

export function isOnStep(value: number, { min, step }: Limits): boolean {
  return !step || Number.isInteger(position(value, min ?? 0, step));
}

/** The value `count` steps on, within the range. Where the range has no step, each is `unit` long. */
export function stepFrom(value: number | null, count: number, { min, max, step }: Limits, unit = 1): number {
  const start = value ?? 0;
  const base = min ?? 0;
  let next = advance(start, count, unit);
  let highest = max ?? Number.MAX_VALUE;
  if (step) {
    // From between two steps, the first move goes to the nearest one in its direction.
    const round = count > 0 ? Math.floor : Math.ceil;
    next = advance(base, round(position(start, base, step)) + count, step);
    if (max != null) highest = advance(base, Math.floor(position(max, base, step)), step);
  }
  next = Math.max(Math.min(next, highest), min ?? -Number.MAX_VALUE);
  // From outside the range, the limit may lie in the other direction.
  return value === null || (next - value) * count > 0 ? next : value;
}
