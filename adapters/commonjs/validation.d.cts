import ko = require('../../src/ko/index.cjs');

declare const validation: typeof ko.validation;
export = validation;
