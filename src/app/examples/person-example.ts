import {
  ChangeDetectionStrategy,
  Component,
  signal,
} from '@angular/core';
import {
  FormControl,
  FormGroup,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { FilterInput } from 'ngx-intake';

@Component({
  selector: 'app-person-example',
  imports: [FilterInput, ReactiveFormsModule],
  template: `
    <form [formGroup]="person" (ngSubmit)="save()">
      <div class="row">
        <label for="name">Name</label>
        <input id="name" formControlName="name" autocomplete="off" />
      </div>
      <div class="row">
        <label for="age">Age</label>
        <input
          id="age"
          filterInput="positiveInteger"
          formControlName="age"
          aria-describedby="age-error"
          [attr.aria-invalid]="!!ageError()"
        />
        <span id="age-error" class="error">{{ ageError() }}</span>
      </div>
      <p><button class="primary">Save</button></p>
      <p class="note" role="status">{{ result() }}</p>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PersonExample {
  protected readonly result = signal('');
  protected readonly person = new FormGroup({
    name: new FormControl(''),
    age: new FormControl<number | null>(null, [
      Validators.min(0),
      Validators.max(200),
    ]),
  });

  protected ageError(): string {
    const { errors } = this.person.controls.age;
    if (!errors) return '';
    return (
      errors['filterInput']?.message ?? 'Enter an age from 0 to 200.'
    );
  }

  protected save(): void {
    const { valid, value } = this.person;
    this.result.set(
      valid ? `Saved ${JSON.stringify(value)}` : 'Mend the age first.',
    );
  }
}
