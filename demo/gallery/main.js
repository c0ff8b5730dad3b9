// Shows the element that `?tag=` names, or else all of them.
import './element-index.js';
import { showElement } from './element-page.js';
import { report, start } from './start.js';

const tag = new URLSearchParams(location.search).get('tag');

start(async (elements, main) => {
  const element = elements.find(({ tagName }) => tagName === tag);
  if (element) {
    document.title = `<${tag}> · Knockon`;
    return showElement(element, main);
  }
  if (tag) report(`There is no element called “${tag}”. Choose one below.`);
  main.append(Object.assign(document.createElement('element-index'), { elements }));
});
