/** Pixels of a PNG for each of the SVG's, enough for print. */
const DENSITY = 2;
/** The largest canvas that an iPhone allows. */
const MAX_PIXELS = 16e6;
/** WebKit omits an image's text until it has decoded the fonts, and fires no event when it has. */
const FONT_WAIT_MS = 200;

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const density = Math.min(DENSITY, Math.sqrt(MAX_PIXELS / (image.width * image.height)));
  const canvas = new OffscreenCanvas(density * image.width, density * image.height);
  const draw = (): void => canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  draw();
  await new Promise((resolve) => setTimeout(resolve, FONT_WAIT_MS));
  draw();
  return canvas.convertToBlob({ type: 'image/png' });
}
