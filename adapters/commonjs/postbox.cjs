// Stands in for the package `knockout-postbox`.
'use strict';

module.exports = require('./ko.cjs').postbox;
