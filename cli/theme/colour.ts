// The arithmetic of colours. A token's colour is six hex digits after a `#`, so what is measured is what is written.
import {
  clampChroma,
  formatHex,
  lerp,
  modeLrgb,
  modeOklch,
  modeRgb,
  useMode,
  wcagContrast,
  wcagLuminance,
  type Oklch,
  type Rgb,
} from 'culori/fn';

const rgb = useMode(modeRgb);
const oklch = useMode(modeOklch);
useMode(modeLrgb);

export type { Rgb };

export const toRgb = (hex: string): Rgb => rgb(hex) as Rgb;

/** A colour's lightness, chroma and hue. A grey has no hue. */
export const toOklch = (hex: string): Oklch => oklch(hex) as Oklch;

/** Gives up chroma, and neither lightness nor hue, where sRGB has no such colour. */
export const toHex = (colour: Oklch): string => formatHex(clampChroma(colour, 'oklch'));

const byChannel = (level: (channel: 'r' | 'g' | 'b') => number): Rgb => ({
  mode: 'rgb',
  r: level('r'),
  g: level('g'),
  b: level('b'),
});

/** What `color-mix(in srgb)` gives, which is also how a translucent `tint` looks on `base`. */
export const mix = (base: Rgb, tint: Rgb, share: number): Rgb =>
  byChannel((channel) => lerp(base[channel], tint[channel], share));

/** WCAG's ratio, from 1 to 21. A browser may round a mix either way, so this rounds the two towards each other. */
export function contrast(one: Rgb, other: Rgb): number {
  const [darker, lighter] = wcagLuminance(one) < wcagLuminance(other) ? [one, other] : [other, one];
  return wcagContrast(
    byChannel((channel) => Math.ceil(darker[channel] * 255) / 255),
    byChannel((channel) => Math.floor(lighter[channel] * 255) / 255),
  );
}
