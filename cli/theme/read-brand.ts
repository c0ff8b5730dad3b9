// Reads a colour as people write it. This import teaches culori every notation of CSS.
import 'culori/css';
import { colorsNamed, converter, formatHex, parse, toGamut, type Color } from 'culori/fn';

export interface Brand {
  /** Six hex digits after a `#`. */
  hex: string;
  /** Whether the colour is outside sRGB, so that `hex` is only the nearest one. */
  isApproximate: boolean;
}

const EXAMPLES = '#0a7, rgb(0 170 119), hsl(162 100% 33%), oklch(65% 0.14 163) or teal';

/** How far a channel may be outside its range and still round to a value inside. */
const ROUNDING = 0.5 / 255;

/** CSS allows commas in only some of its functions, but people write them in all. */
function withoutCommas(text: string): string {
  const [, name, list = ''] = /^(\w+)\((.*)\)$/.exec(text) ?? [];
  const values = list.split(',').map((value) => value.trim());
  if (values.length < 3 || values.length > 4 || values.some((value) => !/^\S+$/.test(value))) return text;
  return `${name}(${[values.slice(0, 3).join(' '), ...values.slice(3)].join(' / ')})`;
}

function asCss(written: string): string {
  const text = written
    .toLowerCase()
    .replace(/\s+/g, ' ')
    // Windows' cmd.exe passes single quotes on, and a value that is copied from a stylesheet brings its semicolon.
    .replace(/^[ '"‘“]+|[ '"’”;]+$/g, '')
    .replace(/^(# |0x)/, '#')
    .replace(' (', '(')
    .replace('°', 'deg');
  const name = text.replace(/[ -]/g, '');
  return Object.hasOwn(colorsNamed, name) ? name : withoutCommas(text);
}

function parseCss(text: string): Color | undefined {
  try {
    return parse(text);
  } catch {
    // culori throws at a unit that it does not know, as in `rgb(1px 2 3)`.
    return undefined;
  }
}

/** Throws for what is not an opaque colour. */
export function readBrand(written: string): Brand {
  const colour = parseCss(asCss(written));
  const rgb = colour && converter('rgb')(colour);
  const channels = rgb ? [rgb.r, rgb.g, rgb.b].map((level) => level ?? 0) : [];
  if (!colour || !channels.every(Number.isFinite))
    throw new Error(`"${written}" is not a colour. Write one such as ${EXAMPLES}.`);

  const isApproximate = channels.some((level) => level < -ROUNDING || level > 1 + ROUNDING);
  // As in CSS, the channels of `rgb()` are cut off, and a colour of a wider space gives up chroma.
  const hex = formatHex(isApproximate && colour.mode !== 'rgb' ? toGamut('rgb', 'oklch')(colour) : colour);
  if ((colour.alpha ?? 1) < 1) {
    throw new Error(
      `"${written}" is translucent, so its contrast depends on what is behind it. Use an opaque colour, such as ${hex}.`,
    );
  }
  return { hex, isApproximate };
}
