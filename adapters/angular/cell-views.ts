import {
  ElementRef,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
  type ComponentRef,
  type TemplateRef,
  type ViewContainerRef,
} from '@angular/core';
import { Cells, setRenderers, type Cell } from '../shared/cells.js';
import { CellOutlet, type CellContext } from './cell-outlet.js';

/** An `<ng-template>` among a list's children. */
export interface CellTemplate {
  readonly template: TemplateRef<CellContext<unknown>>;
  /** Where the template stands. Views that are put here are children of the list, and end with the template. */
  readonly container: ViewContainerRef;
}

interface Content {
  readonly source: CellTemplate;
  readonly context: CellContext<unknown>;
}

interface View {
  readonly outlet: ComponentRef<CellOutlet>;
  content: Content;
}

/** Keeps one of Angular's views for each cell that a list is showing. */
@Injectable()
export class CellViews {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  readonly #errors = inject(ErrorHandler);
  /** The column that each template draws. */
  readonly #columns = new Map<CellTemplate, string>();
  readonly #views = new Map<string, View>();
  /** A view's listeners run in the zone in which it was made, and the list may render outside Angular's. */
  readonly #cells = new Cells<Content>((cells) => this.#zone.run(() => this.#show(cells)));

  /** Has a template draw a column. The items of a list without columns have the empty name. */
  set(source: CellTemplate, column: string): void {
    if (this.#columns.get(source) === column) return;
    this.#columns.set(source, column);
    this.#offerTemplates();
  }

  delete(source: CellTemplate): void {
    this.#columns.delete(source);
    this.#offerTemplates();
  }

  #offerTemplates(): void {
    const renderers = new Map<string, (item: unknown, index: number) => unknown>();
    for (const [source, column] of this.#columns) {
      renderers.set(column, (item, index) =>
        this.#cells.slotFor({ source, context: { $implicit: item, index } }, item, source),
      );
    }
    setRenderers(this.#element, renderers);
  }

  #show(cells: Cell<Content>[]): void {
    const current = cells.filter(({ content }) => this.#columns.has(content.source));
    const slots = new Set(current.map(({ slot }) => slot));
    for (const [slot, { outlet }] of this.#views) {
      if (slots.has(slot)) continue;
      this.#views.delete(slot);
      outlet.destroy();
    }
    for (const cell of current) {
      try {
        this.#draw(cell);
      } catch (error) {
        // The error is not thrown, so that the other cells are still drawn.
        this.#errors.handleError(error);
      }
    }
  }

  #draw({ slot, content }: Cell<Content>): void {
    const view = this.#views.get(slot);
    if (view?.content === content) return;
    const { source, context } = content;
    const outlet = view?.outlet ?? source.container.createComponent(CellOutlet);
    this.#views.set(slot, { outlet, content });
    outlet.instance.show(slot, source.template, context);
    // Angular's next check may come after a paint, or after a virtual list has measured the row.
    outlet.changeDetectorRef.detectChanges();
  }
}
