import ko = require('../../src/ko/index.cjs');

declare const mapping: typeof ko.mapping;
export = mapping;
