import {
  Component,
  ElementRef,
  inject,
  viewChild,
  ViewContainerRef,
  type EmbeddedViewRef,
  type TemplateRef,
} from '@angular/core';

/** The variables of a cell's template. */
export interface CellContext<Item> {
  /** The row or item. */
  $implicit: Item;
  /** Its position among those that show. */
  index: number;
}

/** The child of a list that holds one cell. A template may begin with text, which cannot name a slot by itself. */
@Component({
  selector: 'span',
  template: '<ng-container #content />',
  host: { '[style.display]': '"contents"' },
})
export class CellOutlet {
  protected readonly content = viewChild.required('content', { read: ViewContainerRef });
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  #view?: EmbeddedViewRef<CellContext<unknown>>;

  /** Fills the slot. The view of an earlier call stays, with the new context. */
  show(slot: string, template: TemplateRef<CellContext<unknown>>, context: CellContext<unknown>): void {
    this.#element.slot = slot;
    this.#view ??= this.content().createEmbeddedView(template, { ...context });
    Object.assign(this.#view.context, context);
  }
}
