// Generated from the manifest by `knockon generate`. Do not edit.
/** Angular's compiler has to be able to work this out without running it. */
export const CONTROL_SELECTOR: string =
  'checkbox-input[ngModel],checkbox-input[formControl],checkbox-input[formControlName],' +
  'combo-box[ngModel],combo-box[formControl],combo-box[formControlName],' +
  'data-table[ngModel],data-table[formControl],data-table[formControlName],' +
  'date-input[ngModel],date-input[formControl],date-input[formControlName],' +
  'file-drop[ngModel],file-drop[formControl],file-drop[formControlName],' +
  'like-widget[ngModel],like-widget[formControl],like-widget[formControlName],' +
  'list-group[ngModel],list-group[formControl],list-group[formControlName],' +
  'masked-input[ngModel],masked-input[formControl],masked-input[formControlName],' +
  'number-input[ngModel],number-input[formControl],number-input[formControlName],' +
  'radio-group[ngModel],radio-group[formControl],radio-group[formControlName],' +
  'range-input[ngModel],range-input[formControl],range-input[formControlName],' +
  'select-input[ngModel],select-input[formControl],select-input[formControlName],' +
  'switch-input[ngModel],switch-input[formControl],switch-input[formControlName],' +
  'tab-group[ngModel],tab-group[formControl],tab-group[formControlName],' +
  'tag-input[ngModel],tag-input[formControl],tag-input[formControlName],' +
  'text-input[ngModel],text-input[formControl],text-input[formControlName],' +
  '[knockonControl]';
