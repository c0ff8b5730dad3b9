import ko = require('../../src/ko/index.cjs');

declare const postbox: typeof ko.postbox;
export = postbox;
