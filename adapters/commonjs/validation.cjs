// Stands in for the package `knockout.validation`.
'use strict';

module.exports = require('./ko.cjs').validation;
