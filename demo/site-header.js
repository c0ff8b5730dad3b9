// Fills in the header that every demo page shares, and applies the colour scheme chosen in the gallery.
import { recall } from './gallery/storage.js';

const PAGES = {
  Home: '',
  Gallery: 'gallery/',
  Recipes: 'recipes/',
  Definitions: 'definitions/',
  'File manager': 'files/',
  'Knockout page': 'knockout/',
  Components: 'components/',
  Editor: 'editor/',
};

const home = new URL('./', import.meta.url);
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

const links = Object.entries(PAGES).map(([title, path]) => {
  const { href, pathname } = new URL(path, home);
  const isCurrent = location.pathname.replace(/[^/]*$/, '') === pathname;
  return make('a', { href, ariaCurrent: isCurrent ? 'page' : null }, title);
});
const icon = make('img', { src: new URL('icon.svg', home), alt: '', width: 28, height: 28 });

document
  .querySelector('.site-header')
  .append(
    make('a', { href: home, className: 'brand' }, icon, 'Knockon'),
    make('nav', { ariaLabel: 'Site' }, ...links),
  );

const dark = recall('dark');
if (dark !== null) document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
