import './like-widget/define.js';
import './list-group/define.js';
import './loading-button/define.js';
import './modal-dialog/define.js';
import './text-input/define.js';
