import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeEditor,
  provideEditor,
  withImageUpload,
  type ImageUploadFn,
} from 'ngx-intake/editor';

/** Stands in for a slow server. The file stays in this tab. */
const upload: ImageUploadFn = async (file, { signal, progress }) => {
  for (let step = 1; step <= 10; step++) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    signal.throwIfAborted();
    progress(step / 10);
  }
  return URL.createObjectURL(file);
};

@Component({
  selector: 'app-upload-example',
  imports: [IntakeEditor, ReactiveFormsModule],
  providers: [provideEditor(withImageUpload(upload))],
  template: `
    <intake-editor
      aria-label="Report"
      placeholder="Paste, drop or pick an image"
      externalPaste="formatted"
      [toolbar]="[['image'], ['undo', 'redo']]"
      [formControl]="report"
    />
    <dl class="panel">
      <dt>Control</dt>
      <dd>{{ report.errors?.['imageUpload']?.message ?? 'Valid' }}</dd>
      <dt>Value</dt>
      <dd>
        <code>{{ report.value?.slice(0, 200) ?? 'null' }}</code>
      </dd>
    </dl>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UploadExample {
  protected readonly report = new FormControl<string | null>(null);
}
