import { Component, provideZonelessChangeDetection, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideErrorMessages } from 'knockon/angular';
import 'knockon/elements';
import { EveryControl } from './every-control';
import { Signals, store } from './signals';
import { Validation } from './validation';

@Component({
  selector: 'app-root',
  imports: [EveryControl, Signals, Validation],
  template: `
    @switch (view()) {
      @case ('controls') {
        <app-every-control #current />
      }
      @case ('validation') {
        <app-validation #current />
      }
      @case ('signals') {
        <app-signals #current />
      }
    }
  `,
})
class App {
  readonly view = signal('');
  readonly current = viewChild('current');
}

const application = await bootstrapApplication(App, {
  providers: [provideZonelessChangeDetection(), provideErrorMessages({ reserved: 'That name is reserved.' })],
});
Object.assign(window, { application, app: application.components[0].instance, store });
