/** Text with italics and indices, in SVG. */

export const FONT = "system-ui, -apple-system, 'Segoe UI', Roboto, Arial, sans-serif";
const INDEX_SIZE = 0.75;

function* runs(markup: string): Generator<{ text: string; italic: boolean; shift: number }> {
  let [italic, shift] = [false, 0];
  for (const piece of markup.split(/(<\/?\w+>)/)) {
    if (piece === "<i>" || piece === "</i>") italic = piece === "<i>";
    else if (piece.startsWith("<")) shift = piece === "<sub>" ? 0.25 : piece === "<sup>" ? -0.38 : 0;
    else if (piece) yield { text: piece, italic, shift };
  }
}

export function svgText(markup: string, x: number, y: number, size: number, attributes: string): string {
  let [inner, level] = ["", 0];
  for (const { text, italic, shift } of runs(markup)) {
    const style = `${italic ? ' font-style="italic"' : ""}${shift ? ` font-size="${size * INDEX_SIZE}"` : ""}`;
    inner += style || level ? `<tspan dy="${(shift - level) * size}"${style}>${text}</tspan>` : text;
    level = shift;
  }
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" font-size="${size}" ${attributes}>${inner}</text>`;
}

let ruler: CanvasRenderingContext2D | null | undefined;
const widths = new Map<string, number>();

/** Measured without laying anything out. Digits are all equally wide, so a changing number is measured once. */
export function textWidth(markup: string, size: number): number {
  const key = markup.replace(/&#?\w+;|\d/g, "0");
  if (!widths.has(key)) {
    if (!ruler && (ruler = document.createElement("canvas").getContext("2d"))) ruler.font = `100px ${FONT}`;
    const measure = (text: string) => ruler?.measureText(text).width ?? 55 * text.length;
    widths.set(
      key,
      [...runs(key)].reduce((sum, run) => sum + measure(run.text) * (run.shift ? INDEX_SIZE : 1), 0) / 100,
    );
  }
  return (widths.get(key) ?? 0) * size;
}
