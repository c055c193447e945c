import { Dialog } from '@angular/cdk/dialog';
import {
  Component,
  inject,
  InjectionToken,
  signal,
  viewChild,
  ViewEncapsulation,
  type TemplateRef,
} from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { IntakeClipboard, IntakeEditor, provideEditor, withImageUpload } from 'ngx-intake/editor';
import { IntakeMatInput } from 'ngx-intake/material';
import { QuillEditorComponent } from 'ngx-quill';
import { mount, pageErrors, settled } from '../mount';

/** An editor in one of the places where apps put it. */
export interface HostSetup {
  host:
    | 'fieldset'
    | 'shadow'
    | 'rtl'
    | 'dialog'
    | 'cdk-dialog'
    | 'packages'
    | 'plain'
    | 'material'
    | 'tools';
  value?: string;
  /** The form has the value before the editor exists. */
  isEarly?: boolean;
}

const SETUP = new InjectionToken<HostSetup>('setup');
const control = new FormControl<string | null>(null);

@Component({
  selector: 'test-shadow',
  imports: [IntakeEditor, ReactiveFormsModule],
  template: '<intake-editor aria-label="Body" [formControl]="control" />',
  encapsulation: ViewEncapsulation.ShadowDom,
})
class InShadow {
  readonly control = control;
}

@Component({
  selector: 'test-page',
  imports: [
    InShadow,
    IntakeClipboard,
    IntakeEditor,
    IntakeMatInput,
    MatFormFieldModule,
    QuillEditorComponent,
    ReactiveFormsModule,
  ],
  template: `
    @switch (setup.host) {
      @case ('fieldset') {
        <fieldset [disabled]="isDisabled()">
          <label for="body">Your text</label>
          <intake-editor id="body" [formControl]="control" />
        </fieldset>
      }
      @case ('tools') {
        <intake-editor [toolbar]="[['find', 'source']]" [formControl]="control" />
      }
      @case ('shadow') {
        <test-shadow />
      }
      @case ('rtl') {
        <div dir="rtl"><intake-editor [formControl]="control" /></div>
      }
      @case ('dialog') {
        <dialog><intake-editor [formControl]="control" /></dialog>
      }
      @case ('packages') {
        <intake-editor [modules]="modules" [formControl]="control" />
      }
      @case ('plain') {
        <quill-editor
          intakeClipboard
          [modules]="{ toolbar: [['image']] }"
          [formControl]="control"
        />
      }
      @case ('material') {
        <mat-form-field style="width: 100%">
          <mat-label>Body</mat-label>
          <intake-editor intakeMatInput [formControl]="control" />
        </mat-form-field>
      }
    }
    <ng-template #inDialog
      ><intake-editor style="background: white" [formControl]="control"
    /></ng-template>
  `,
})
class HostPage {
  readonly setup = inject(SETUP);
  readonly dialog = inject(Dialog);
  readonly inDialog = viewChild.required<TemplateRef<unknown>>('inDialog');
  readonly control = control;
  readonly isDisabled = signal(false);
  readonly modules = {
    blotFormatter2: {},
    mention: {
      mentionDenotationChars: ['@'],
      // The package reads the caret 50 ms after a key, and Enter replaces only what it has read. So
      // the list stays empty until it has read the `A`, which a test can wait for.
      source: (term: string, show: (found: object[], term: string) => void) =>
        show(term === 'A' ? [{ id: '7', value: 'Ada' }] : [], term),
    },
  };

  /** Finds an element in the page or in its shadow root. */
  find(selector: string) {
    return (
      document.querySelector('test-shadow')?.shadowRoot ?? document
    ).querySelector<HTMLElement>(selector)!;
  }

  async state() {
    await settled();
    return { value: control.value, pageErrors };
  }
}

declare global {
  var hostPage: HostPage;
  var mountHost: (setup: HostSetup) => Promise<void>;
}

export const mountHost = async (setup: HostSetup) => {
  pageErrors.length = 0;
  if (setup.host === 'packages') await import('./packages');
  if (setup.isEarly) control.reset(setup.value);
  window.hostPage = await mount(HostPage, [
    { provide: SETUP, useValue: setup },
    provideEditor(setup.host === 'plain' ? withImageUpload(async ({ name }) => `/${name}`) : {}),
  ]);
  if (!setup.isEarly) control.reset(setup.value ?? null);
  document.querySelector('dialog')?.showModal();
  if (setup.host === 'cdk-dialog')
    hostPage.dialog.open(hostPage.inDialog(), { ariaLabel: 'Article' });
  await settled();
};
