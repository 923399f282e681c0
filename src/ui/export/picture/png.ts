/** Pixels of a PNG for each of the SVG's, enough for print. */
const DENSITY = 2;
/** An iPhone's canvas holds no more. */
const MAX_PIXELS = 16e6;
/** WebKit starts to decode an image's fonts when it first draws it, leaves their text out, and tells of no end. */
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
