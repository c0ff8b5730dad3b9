// The theme editor's brand colour, which sets all the colour tokens with the code of `knockon theme`.
import { batch, observable } from 'knockon';
import { createTheme } from '../../cli/theme/create-theme.ts';
import { backdropOf, themeCss } from '../../cli/theme/theme-css.ts';
import { themeAsCss } from './saved-theme.js';
import { recall, remember } from './storage.js';
import { roleOf, themeOf } from './tokens.js';

/** What a token is under a brand's theme, or under none. */
function valueIn(theme, token) {
  const role = roleOf(token);
  if (theme && role === 'backdrop') return backdropOf(theme);
  return theme?.light[role] ? `light-dark(${theme.light[role]}, ${theme.dark[role]})` : token.default;
}

export class Brand {
  /** What is in the field, valid or not. */
  text = observable('');
  /** The theme of the last colour that could be read, if any. */
  theme = observable();
  problem = observable('');
  #tokens;

  constructor(tokens) {
    this.#tokens = tokens;
    // The saved tokens have the brand's colours already, and any changes that were made to them.
    this.#read(String(recall('brand') ?? ''));
  }

  /** Says whether `text` is a colour or empty. */
  #read(text) {
    this.text(text);
    try {
      this.theme(text.trim() ? createTheme(text) : undefined);
      this.problem('');
    } catch (error) {
      this.problem(error.message);
    }
    return !this.problem();
  }

  /** Gives the colour tokens the theme of `text`, or their defaults if it is empty. */
  set(text) {
    batch(() => {
      if (!this.#read(text)) return;
      remember('brand', text);
      for (const token of this.#tokens().filter(roleOf)) token.text(valueIn(this.theme(), token));
    });
  }

  /** The file that `knockon theme` writes, if there is a brand, and then the tokens that differ from it. */
  css() {
    const theme = this.theme();
    const changes = themeOf(this.#tokens(), (token) => valueIn(theme, token));
    if (!theme) return themeAsCss(changes);
    return [themeCss(theme), ...(Object.keys(changes).length ? [themeAsCss(changes)] : [])].join('\n');
  }
}
