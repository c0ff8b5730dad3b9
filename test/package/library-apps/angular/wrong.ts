import { Component } from '@angular/core';
import { ACME_ELEMENTS } from 'acme-ui/angular';

// Each line of the template ends with what the compiler has to say of it.
@Component({
  imports: [ACME_ELEMENTS],
  template: `
    <acme-input [label]="5" /><!-- '5' is not assignable -->
    <acme-input [lable]="'City'" /><!-- Can't bind to 'lable' -->
    <acme-search size="huge" /><!-- '"huge"' is not assignable -->
    <acme-stars [starCount]="[]" /><!-- 'never[]' is not assignable -->
    <acme-stars (star-pick)="$event.detail.trim()" /><!-- 'trim' does not exist on type 'number' -->
  `,
})
export class Wrong {}
