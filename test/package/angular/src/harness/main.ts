// The page that the suites drive. It is built for development, for Angular's checks on every change detection.
import {
  Component,
  NgZone,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  viewChild,
  ViewContainerRef,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideErrorMessages } from 'knockon/angular';
import { Bindings } from './bindings';
import { Cells, StrayCell } from './cells';
import { BareControls, TypedControls } from './every-control';
import { Signals, store } from './signals';
import { BareValidation, TypedValidation } from './validation';
import { BareValidators, TypedValidators } from './validators';

const options = new URLSearchParams(location.search);

const VIEWS: Record<string, Type<unknown>> = options.has('bare')
  ? { controls: BareControls, validation: BareValidation, validators: BareValidators, signals: Signals }
  : {
      controls: TypedControls,
      validation: TypedValidation,
      validators: TypedValidators,
      bindings: Bindings,
      cells: Cells,
      stray: StrayCell,
    };

@Component({ selector: 'app-root', template: '<ng-container #outlet />' })
class App {
  readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
  view: unknown;

  clear(): void {
    this.outlet().clear();
  }

  show(name: string): void {
    this.clear();
    this.view = this.outlet().createComponent(VIEWS[name]).instance;
  }
}

async function start(): Promise<void> {
  if (options.has('zone')) await import('./zone');
  if (options.has('bare')) await import('knockon/elements');
  const application = await bootstrapApplication(App, {
    providers: [
      options.has('zone') ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
      provideErrorMessages({ reserved: 'That name is reserved.' }),
    ],
  });
  const zone = application.injector.get(NgZone);
  Object.assign(window, { application, zone, app: application.components[0].instance, store });
}

void start();
