/** A small picture as a `data:` address, so that the examples fetch nothing. */
export function drawChart(): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 150, height: 80 });
  const pen = canvas.getContext('2d')!;
  pen.fillStyle = '#4f83e3';
  for (let bar = 0; bar < 5; bar++) pen.fillRect(bar * 30, 64 - bar * 16, 24, 80);
  return canvas.toDataURL();
}
