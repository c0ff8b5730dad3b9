import { offersOf, type Offer } from './screening.js';

interface DropHandlers {
  canDrop(): boolean;
  hover(over: boolean): void;
  drop(offers: Offer[]): void;
}

/** Lets files be dropped on `target`. Drags of text and links are left to the page. */
export function acceptDrops(target: HTMLElement, handlers: DropHandlers): void {
  const listen = (type: 'dragenter' | 'dragover' | 'drop', handle: (transfer: DataTransfer) => void): void =>
    target.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Cancel the event even when drops are refused, or the browser would leave the page to show the file.
      event.preventDefault();
      handle(event.dataTransfer);
    });
  const onDragOver = (transfer: DataTransfer): void => {
    transfer.dropEffect = handlers.canDrop() ? 'copy' : 'none';
    handlers.hover(handlers.canDrop());
  };

  listen('dragenter', onDragOver);
  listen('dragover', onDragOver);
  listen('drop', (transfer) => {
    handlers.hover(false);
    handlers.drop(offersOf(transfer));
  });
  target.addEventListener('dragleave', ({ relatedTarget }) => {
    if (!target.contains(relatedTarget as Node | null)) handlers.hover(false);
  });
}
