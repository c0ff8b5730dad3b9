// Stands in for src/ko/index.ts in a run on dist/browser/ko.js, which it loads as a page does.
import { loadScript } from './load-script.js';

await loadScript('/dist/browser/ko.js');
export default window.ko;
delete window.ko;
