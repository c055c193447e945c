import type Quill from 'quill';
import { imageTypes } from '../../sources/image-data';
import { internalsOf, replaceMethod } from '../internals';

/** Sends the files from the image button of Quill's own toolbar to `onPicked`, unless the app has its own handler for them. */
export function patchUploader(quill: Quill, onPicked: (files: File[]) => void): void {
  const { uploader } = internalsOf(quill);
  if (uploader.options.handler !== uploader.constructor.DEFAULTS.handler) return;
  uploader.options.mimetypes = imageTypes;
  replaceMethod(uploader, 'upload', () => (_, files) => onPicked([...files]));
}
