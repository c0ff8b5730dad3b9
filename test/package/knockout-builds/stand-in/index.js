module.exports = require('knockon/ko');
