/* global define */
// webpack takes the first branch, and other bundlers the second.
function plugin(ko) {
  ko.umdPlugin = 'installed';
}

if (typeof define === 'function' && define.amd) define(['knockout'], plugin);
else plugin(require('knockout'));
