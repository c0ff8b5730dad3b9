import '../../elements/define.js';

document.querySelector('combo-box').source = async () => [{ value: 7, label: 'Oslo' }];
