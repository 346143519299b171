/** Save a figure as a file that stands alone, in the colours for paper. */
import palette from "../../concretebook/views/palette.json";
import { element } from "../dom";

const PNG_SCALE = 3;

function standalone(svg: SVGSVGElement): Blob {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  copy.setAttribute("width", String(width));
  copy.setAttribute("height", String(height));
  copy.insertAdjacentHTML("afterbegin", '<rect width="100%" height="100%" fill="#fff"/>');
  const text = new XMLSerializer().serializeToString(copy);
  const coloured = text.replace(/var\(--cb-(\w+)\)/g, (_, name: keyof typeof palette) => palette[name][0]);
  return new Blob([coloured], { type: "image/svg+xml" });
}

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export const saveSvg = (svg: SVGSVGElement, name: string) => download(standalone(svg), `${name}.svg`);

export async function savePng(svg: SVGSVGElement, name: string): Promise<void> {
  const picture = element("img", { src: URL.createObjectURL(standalone(svg)) });
  await picture.decode();
  const canvas = element("canvas", { width: picture.width * PNG_SCALE, height: picture.height * PNG_SCALE });
  canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(picture.src);
  canvas.toBlob((file) => file && download(file, `${name}.png`));
}
