// Stands in for the package `knockout.mapping`.
'use strict';

module.exports = require('./ko.cjs').mapping;
