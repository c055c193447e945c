import type Quill from 'quill';
import { imageTypes } from '../../sources/image-data';

/** Hands over the files from the image button of Quill's own toolbar, unless the app has a handler for them. */
export function patchUploader(quill: Quill, onPicked: (files: File[]) => void): void {
  const { uploader } = quill;
  const { options } = uploader as unknown as {
    options: { handler: unknown; mimetypes: readonly string[] };
  };
  if (
    options.handler !==
    (uploader.constructor as unknown as { DEFAULTS: typeof options }).DEFAULTS.handler
  )
    return;
  options.mimetypes = imageTypes;
  uploader.upload = (_, files) => onPicked([...files]);
}
