/** The CSS properties for an image's size, border and placement. None of them can load a URL. */
const allowedProperty =
  /^((max-|min-)?(width|height)|aspect-ratio|object-fit|display|vertical-align|(margin|padding)(-\w+)?|border(-(?!image)[\w-]+)?)$/;

export function allowedImageStyle(css: string): string {
  return css
    .split(';')
    .map((declaration) => declaration.trim())
    .filter((declaration) => allowedProperty.test(declaration.split(':')[0].trim()))
    .map((declaration) => `${declaration};`)
    .join(' ');
}
