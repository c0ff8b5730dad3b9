module.exports = require('knockout');
