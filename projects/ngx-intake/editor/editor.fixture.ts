import { Component, signal, viewChild, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeEditor,
  type EditorProblem,
  type PasteInterceptorFn,
  type PastePolicy,
  type PasteReport,
} from 'ngx-intake/editor';
import { fireClipboardEvent, type TestClipboard } from '../testing/test-clipboard';

export interface EditorSetup {
  control?: FormControl;
  providers?: Provider[];
  policy?: PastePolicy;
  format?: 'html' | 'delta';
  formats?: string[];
  interceptors?: PasteInterceptorFn[];
  minLength?: number;
  maxLength?: number;
  readonly?: boolean;
}

@Component({
  imports: [IntakeEditor, ReactiveFormsModule],
  template: `
    <intake-editor
      aria-label="Body"
      [formControl]="control"
      [format]="setup().format ?? 'html'"
      [formats]="setup().formats"
      [externalPaste]="setup().policy"
      [pasteInterceptors]="setup().interceptors ?? []"
      [minLength]="setup().minLength"
      [maxLength]="setup().maxLength"
      [readonly]="setup().readonly"
      (pasted)="reports.push($event)"
      (problem)="problems.push($event)"
    />
  `,
})
class Host {
  control = new FormControl();
  readonly setup = signal<EditorSetup>({});
  readonly editor = viewChild.required(IntakeEditor);
  readonly reports: PasteReport[] = [];
  readonly problems: EditorProblem[] = [];
}

export type TestEditor = Awaited<ReturnType<typeof openEditor>>;

/** An editor in a reactive form, loaded and holding `value`. */
export async function openEditor(value: unknown = null, setup: EditorSetup = {}) {
  if (setup.providers) TestBed.configureTestingModule({ providers: setup.providers });
  const fixture = TestBed.createComponent(Host);
  const host = fixture.componentInstance;
  // TestBed takes the elements of earlier fixtures out of the page, by their ids.
  fixture.nativeElement.removeAttribute('id');
  fixture.componentRef.onDestroy(() => fixture.nativeElement.remove());
  host.control = setup.control ?? host.control;
  host.control.setValue(value);
  host.setup.set(setup);
  await fixture.whenStable();
  const quill = host.editor().quill()!;
  const fire = (type: 'copy' | 'cut' | 'paste', content?: TestClipboard) =>
    fireClipboardEvent(quill.root, type, content);
  return {
    ...host,
    fixture,
    quill,
    element: fixture.nativeElement as HTMLElement,
    fire,
    ops: () => quill.getContents().ops,
    reasons: () => host.problems.map(({ reason }): string => reason),
    select: (index: number, length = 0) => quill.setSelection(index, length, 'silent'),
    selectAll() {
      quill.root.focus({ preventScroll: true });
      getSelection()!.selectAllChildren(quill.root);
    },
    async paste(content: TestClipboard) {
      fire('paste', content);
      await fixture.whenStable();
    },
  };
}

/** The bytes of a PNG signature, and then `mark` to tell one image from another. */
export const pngBytes = (mark: string) => `\x89PNG\r\n\x1a\n${mark}`;
export const png = (mark: string) => `data:image/png;base64,${btoa(pngBytes(mark))}`;
export const fileWith = (bytes: string, name: string, type = '') =>
  new File([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))], name, { type });

/** HTML without what differs from run to run, or is the same on every link. */
export const brief = (html: string | null) =>
  html?.replace(/ data-row="[^"]*"| rel="noopener noreferrer" target="_blank"/g, '') ?? null;

/** A promise with its two ends. */
export function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (cause: unknown) => void;
  const promise = new Promise<T>((...ends) => ([resolve, reject] = ends));
  return { promise, resolve, reject };
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));
