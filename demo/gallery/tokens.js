// The tokens that the theme editor edits. Nothing here touches the page.
import { observable, pureComputed } from 'knockon';
import { savedTheme } from './saved-theme.js';

export const SCHEMES = ['light', 'dark'];

const OPAQUE_PAIR = /^light-dark\((#(?:[\da-f]{3}){1,2}), (#(?:[\da-f]{3}){1,2})\)$/;

/** By the name of a token, a property that takes the same values. */
const PROPERTIES = [
  [/color/, 'color'],
  [/font-family/, 'font-family'],
  [/shadow/, 'box-shadow'],
  [/duration/, 'transition-duration'],
  [/ring/, 'outline'],
  [/radius/, 'border-radius'],
  [/space|font-size|control-height/, 'padding-top'],
  [/width|height|size/, 'height'],
];

/** A colour input takes six digits only. */
const sixDigits = (hex) => (hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex);
const coloursIn = (value) => OPAQUE_PAIR.exec(value)?.slice(1).map(sixDigits);
const pairOf = (colours) => `light-dark(${colours.join(', ')})`;

/** CSS closes an open bracket, string or comment at the end of a value, but in a file it would swallow what follows. */
function standsAlone(value) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`a { --value: ${value}; --next: 0 }`);
  return sheet.cssRules[0]?.style.length === 2;
}

class Token {
  constructor({ name, description, default: fallback }, saved) {
    const colours = coloursIn(fallback);
    this.name = name;
    this.description = description;
    this.isColour = !!colours;
    this.default = colours ? pairOf(colours) : fallback;
    /** What is in the field, valid or not. */
    this.text = observable(saved && (!colours || coloursIn(saved)) ? saved : this.default);
    this.isValid = pureComputed(() => this.#accepts(this.text().trim()));
    this.value = pureComputed(() => (this.isValid() && this.text().trim()) || this.default);
  }

  #accepts(value) {
    if (!value || value === this.default) return true;
    const [, property = this.name] = PROPERTIES.find(([pattern]) => pattern.test(this.name)) ?? [];
    return CSS.supports(property, value) && standsAlone(value);
  }

  colour(scheme) {
    return coloursIn(this.value())[SCHEMES.indexOf(scheme)];
  }

  setColour(scheme, colour) {
    this.text(pairOf(coloursIn(this.value()).with(SCHEMES.indexOf(scheme), colour)));
  }
}

/** Each token that has a default, once, starting from the saved theme. Those that more elements read come first. */
export function tokensOf(elements) {
  const saved = savedTheme();
  const uses = elements.flatMap(({ cssProperties = [] }) => cssProperties).filter((token) => token.default);
  return [...Map.groupBy(uses, ({ name }) => name).values()]
    .sort((a, b) => b.length - a.length)
    .map(([token]) => new Token(token, saved[token.name]));
}

/** What follows `--ko-color-` in the name of a token that has that. */
export const roleOf = ({ name }) => /^--ko-color-(.+)/.exec(name)?.[1];

/** The value of each token that differs from what `baseOf` gives for it. */
export const themeOf = (tokens, baseOf = (token) => token.default) =>
  Object.fromEntries(
    tokens.filter((token) => token.value() !== baseOf(token)).map(({ name, value }) => [name, value()]),
  );
