import { extent } from "../../src/numerics/statistics";
import type { Score } from "./scores";

const [SIZE, MARGIN, ACROSS] = [190, 44, 3];

/** One square panel a model: predicted against true, on shared axes. Points beyond them sit on the edge. */
export function parityPlot(scores: Score[], label: string, scale: number): string {
  const [least, most] = extent(scores.flatMap(({ results }) => results.map(({ truth }) => truth * scale)));
  const [low, high] = [least - 0.25 * (most - least), most + 0.25 * (most - least)];
  const along = (value: number): number => Math.round(SIZE * Math.min(1, Math.max(0, (value - low) / (high - low))));
  const step = SIZE + 1.6 * MARGIN;
  const panels = scores.map(({ name, results }, k) => {
    const ticks = [least, (least + most) / 2, most]
      .map((value) => Number(value.toPrecision(2)))
      .map((value) => [value, along(value)]);
    const points = results.map(({ truth, predicted, measured }) => {
      const paint = measured ? 'fill="#c4470f"' : 'fill="none" stroke="#0f6cbd"';
      return `<circle cx="${along(truth * scale)}" cy="${SIZE - along(predicted * scale)}" r="2.5" ${paint}/>`;
    });
    return `<g transform="translate(${Math.round(1.3 * MARGIN + (k % ACROSS) * step)} ${Math.round(28 + Math.floor(k / ACROSS) * step)})">
<path d="M0 0H${SIZE}V${SIZE}H0ZM0 ${SIZE}L${SIZE} 0" fill="none" stroke="#999"/><text x="${SIZE / 2}" y="-8" font-weight="bold">${name}</text>
<text x="${SIZE / 2}" y="${SIZE + 30}">true ${label}</text><text transform="translate(-40 ${SIZE / 2}) rotate(-90)">predicted</text>
${ticks.map(([value, at]) => `<text x="${at}" y="${SIZE + 14}">${value}</text><text x="-18" y="${SIZE - at + 4}">${value}</text>`).join("")}
${points.join("")}</g>`;
  });
  const [width, height] = [Math.min(ACROSS, scores.length), Math.ceil(scores.length / ACROSS)].map((count) =>
    Math.round(count * step + 10),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="11" text-anchor="middle">
<rect width="100%" height="100%" fill="#fff"/>\n${panels.join("\n")}\n</svg>\n`;
}
