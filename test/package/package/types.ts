import { html, nothing, observable, type Observable } from 'knockon';
import 'knockon/elements/text-input';
import type { ModalDialog } from 'knockon/elements/modal-dialog/class';

export const name: Observable<string> = observable('Ada');
export const title = (dialog: ModalDialog): unknown => (dialog.open ? html`<b>${name()}</b>` : nothing);

document.createElement('text-input').required = true;
// @ts-expect-error `required` is a boolean.
document.createElement('text-input').required = 'yes';
