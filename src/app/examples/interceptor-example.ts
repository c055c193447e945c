import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  IntakeEditor,
  type PasteInterceptorFn,
} from 'ngx-intake/editor';

/** Makes a link of a web address that was pasted alone. */
const linkAddresses: PasteInterceptorFn = (paste, next) => {
  const address = paste.text.trim();
  if (!/^https?:\/\/\S+$/.test(address)) return next(paste);
  return { ops: [{ insert: address, attributes: { link: address } }] };
};

@Component({
  selector: 'app-interceptor-example',
  imports: [IntakeEditor],
  template: `
    <intake-editor
      aria-label="Links"
      placeholder="Paste a web address"
      [toolbar]="[['bold', 'italic', 'link']]"
      [pasteInterceptors]="interceptors"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InterceptorExample {
  protected readonly interceptors = [linkAddresses];
}
