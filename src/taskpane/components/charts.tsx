import { Button } from "@fluentui/react-components";
import { dot, frame, line, plot, text } from "@observablehq/plot";
import { type ReactElement, useEffect, useMemo, useRef } from "react";
import { show } from "../../numerics/refusal";
import type { Chart, Sheet } from "../../sheets/sheet";
import { download } from "../download";

/** More points than this add nothing to a small picture. */
const MOST_POINTS = 1500;
const COLOURS = ["#2b88d8", "#e3692c", "#2f9e55", "#c9509e", "#8f7ae0", "#b08a00", "#14a3a3", "#d6494f"];

const tick = (value: number): string => show(value);

/** One SVG with its title and legend inside, so that the download is complete. */
function draw(sheet: Sheet, { title, xLabel, yLabel, series }: Chart): SVGElement {
  const legend = series.length > 1 ? series : [];
  const rows = Math.ceil(legend.length / 2);
  const colourOf = (k: number): string => COLOURS[k % COLOURS.length];
  const svg = plot({
    width: 340,
    height: 260 + 14 * rows,
    marginTop: 26,
    marginLeft: 62,
    marginRight: 12,
    marginBottom: 40 + 14 * rows,
    inset: 8,
    style: { fontSize: "11px" },
    x: { label: xLabel, labelAnchor: "center", labelArrow: "none", labelOffset: 34, ticks: 5, tickFormat: tick },
    y: { label: yLabel, labelAnchor: "center", labelArrow: "none", ticks: 6, tickFormat: tick, grid: true },
    marks: [
      frame(),
      text([title], { frameAnchor: "top", dy: -20, dx: -22, fontWeight: "bold" }),
      ...series.map((own, k) => {
        const all = sheet.points(own);
        const points = all.filter((_, i) => i % Math.ceil(all.length / MOST_POINTS) === 0);
        return own.line
          ? line(points, { x: "x", y: "y", stroke: colourOf(k) })
          : dot(points, { x: "x", y: "y", fill: colourOf(k), r: 2.5 });
      }),
      ...legend.flatMap(({ name }, k) => {
        const place = { frameAnchor: "bottom-left", dx: 135 * (k % 2), dy: 50 + 14 * Math.floor(k / 2) } as const;
        return [text(["●"], { ...place, fill: colourOf(k) }), text([name], { ...place, dx: place.dx + 12 })];
      }),
    ],
  }) as SVGElement;
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", `${title}: ${yLabel} against ${xLabel}`);
  return svg;
}

function Figure({ sheet, chart }: { sheet: Sheet; chart: Chart }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const svg = useMemo(() => draw(sheet, chart), [sheet, chart]);
  useEffect(() => holder.current?.replaceChildren(svg), [svg]);
  const save = (): void =>
    download(
      `${sheet.name}, ${chart.title}.svg`,
      new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }),
    );
  return (
    <figure>
      <div ref={holder} />
      <Button size="small" appearance="subtle" onClick={save}>
        Download SVG
      </Button>
    </figure>
  );
}

export const Charts = ({ sheet }: { sheet: Sheet }): ReactElement => (
  <>
    {sheet.charts.map((chart, k) => (
      <Figure key={k} sheet={sheet} chart={chart} />
    ))}
  </>
);
