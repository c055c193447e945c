import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FilterInput } from 'ngx-intake';
import { Readout } from '../shell/readout';

@Component({
  selector: 'app-named-example',
  imports: [FilterInput, ReactiveFormsModule, Readout],
  template: `
    @for (row of rows; track row.name) {
      <div class="row">
        <label [for]="row.name">{{ row.name }}</label>
        <input
          #field="filterInput"
          [id]="row.name"
          [filterInput]="row.name"
          [formControl]="row.control"
        />
        <app-readout
          [value]="row.control.value"
          [error]="field.error()"
        />
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NamedExample {
  protected readonly rows = [
    'positiveInteger',
    'integer',
    'positiveDecimal',
    'decimal',
    'positiveDecimal2dp',
    'alpha',
    'none',
  ].map((name) => ({ name, control: new FormControl() }));
}
