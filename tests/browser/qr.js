import jsQR from 'jsqr';

/** Reads a QR code from a screenshot of it, as a phone would. */
export async function scan(locator) {
  const png = (await locator.screenshot()).toString('base64');
  const { pixels, width, height } = await locator.page().evaluate(async (data) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const red = canvas.getImageData(0, 0, image.width, image.height).data.filter((_, index) => index % 4 === 0);
    return { pixels: red.join(), width: image.width, height: image.height };
  }, png);
  return jsQR(Uint8ClampedArray.from(pixels.split(',').flatMap((red) => [red, red, red, 255])), width, height)?.data;
}
