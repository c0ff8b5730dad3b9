import 'knockon/autoload';

document.createElement('modal-dialog').open = true;
