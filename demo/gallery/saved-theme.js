// A theme is an object with the value of each token that differs from its default.
import { recall, remember } from './storage.js';

const isToken = (name) => name.startsWith('--ko-');

export const savedTheme = () =>
  Object.fromEntries(
    Object.entries(recall('theme') ?? {}).filter(
      ([name, value]) => isToken(name) && typeof value === 'string',
    ),
  );

export const saveTheme = (theme) => remember('theme', theme);

export function applyTheme({ style }, theme) {
  for (const name of [...style].filter(isToken)) style.removeProperty(name);
  for (const [name, value] of Object.entries(theme)) style.setProperty(name, value);
}

export function themeAsCss(theme) {
  const declarations = Object.entries({ 'color-scheme': 'light dark', ...theme });
  return `:root {\n${declarations.map(([name, value]) => `  ${name}: ${value};\n`).join('')}}\n`;
}
