import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField, required } from '@angular/forms/signals';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatFormFieldHarness } from '@angular/material/form-field/testing';
import { IntakeEditor } from 'ngx-intake/editor';
import { IntakeMatInput } from 'ngx-intake/material';

@Component({
  imports: [FormField, IntakeEditor, IntakeMatInput, MatFormFieldModule, ReactiveFormsModule],
  template: `
    <form [formGroup]="group">
      <mat-form-field>
        <mat-label>Body</mat-label>
        <intake-editor intakeMatInput formControlName="body" placeholder="Write" />
        <mat-hint>Be brief</mat-hint>
        <mat-error>Say something</mat-error>
      </mat-form-field>
    </form>
    <mat-form-field>
      <mat-label>Note</mat-label>
      <intake-editor intakeMatInput [formField]="note" />
      <mat-error>Needed</mat-error>
    </mat-form-field>
  `,
})
class Host {
  body = new FormControl<string | null>(null, Validators.required);
  group = new FormGroup({ body: this.body });
  note = form(signal<string | null>(null), (path) => required(path));
}

async function open(index = 0) {
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  const field = (
    await TestbedHarnessEnvironment.loader(fixture).getAllHarnesses(MatFormFieldHarness)
  )[index];
  const element: HTMLElement = fixture.nativeElement.querySelectorAll('mat-form-field')[index];
  const box = element.querySelector<HTMLElement>('.ql-editor')!;
  const named = (attribute: string) =>
    box
      .getAttribute(attribute)!
      .split(' ')
      .map((id) => document.getElementById(id)?.textContent.trim())
      .join(' ');
  return { app: fixture.componentInstance, fixture, field, element, box, named };
}

describe('IntakeMatInput', () => {
  it('is named by the label, which floats with the focus or a value', async () => {
    const { app, field, element, box, named } = await open();
    const state = async () => [await field.isLabelFloating(), box.dataset['placeholder']];
    expect([named('aria-labelledby'), await state()]).toEqual(['Body', [false, undefined]]);
    element.querySelector('label')!.click();
    expect([document.activeElement, await state()]).toEqual([box, [true, 'Write']]);
    box.blur();
    expect(await field.isLabelFloating()).toBeFalse();
    app.body.setValue('<p>a</p>');
    expect(await field.isLabelFloating()).toBeTrue();
  });

  it('is described by the hint, and by the error once the form is sent', async () => {
    const { field, element, box, named } = await open();
    const help = 'Press Alt+0 for keyboard help.';
    expect([named('aria-describedby'), await field.getTextErrors()]).toEqual([
      `Be brief ${help}`,
      [],
    ]);
    element.closest('form')!.dispatchEvent(new Event('submit'));
    expect(await field.getTextErrors()).toEqual(['Say something']);
    expect([named('aria-describedby'), box.ariaInvalid]).toEqual([`Say something ${help}`, 'true']);
  });

  it('is marked as required, and disabled with its control', async () => {
    const { app, field, element, box } = await open();
    expect(element.querySelector('.mat-mdc-form-field-required-marker')).not.toBeNull();
    app.body.disable();
    expect([await field.isDisabled(), box.isContentEditable]).toEqual([true, false]);
  });

  it('follows Signal Forms', async () => {
    const { app, field, element, box } = await open(1);
    app.note().focusBoundControl();
    expect(document.activeElement).toBe(box);
    box.blur();
    expect(await field.getTextErrors()).toEqual(['Needed']);
    expect(element.querySelector('.mat-mdc-form-field-required-marker')).not.toBeNull();
  });
});
