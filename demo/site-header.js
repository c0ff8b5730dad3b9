// Fills in the header that every demo page shares.

const PAGES = {
  'Idea board': '',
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
  const isCurrent = location.pathname.replace(/index\.html$/, '') === pathname;
  return make('a', { href, ariaCurrent: isCurrent ? 'page' : null }, title);
});
const icon = make('img', { src: new URL('icon.svg', home), alt: '', width: 28, height: 28 });

document
  .querySelector('.site-header')
  .append(
    make('a', { href: home, className: 'brand' }, icon, 'Knockon'),
    make('nav', { ariaLabel: 'Demos' }, ...links),
  );
