import "uplot/dist/uPlot.min.css";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import uPlot from "uplot";
import { useObservable } from "../api/observable.ts";
import { moment, scaled } from "./format.ts";
import { theme } from "./theme.ts";

export type Stretch = [from: number, to: number];

interface Props {
  /** What it shows, for those who cannot see it. */
  label: string;
  /** In milliseconds. Each value holds until the next time, and null draws nothing. */
  times: number[];
  series: Record<string, (number | null)[]>;
  range: Stretch;
  gaps: Stretch[];
  /** The least top of the scale, so that plots side by side can be compared. */
  top?: number;
}

const HEIGHT = 170;
const HATCH = 9;

/** A canvas cannot use the style sheet's colours, so each is read off an element. */
function colour(within: HTMLElement, name: string): string {
  const probe = within.appendChild(document.createElement("span"));
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function hatch(plot: uPlot, gaps: Stretch[], stroke: string): void {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  for (const gap of gaps) {
    const [left = 0, right = 0] = gap.map((time) => plot.valToPos(time, "x", true));
    ctx.rect(left, bbox.top, Math.max(right - left, 1), bbox.height);
  }
  ctx.clip();
  ctx.setLineDash([]);
  ctx.beginPath();
  for (let x = bbox.left - bbox.height; x < bbox.left + bbox.width; x += HATCH * devicePixelRatio) {
    ctx.moveTo(x, bbox.top + bbox.height);
    ctx.lineTo(x + bbox.height, bbox.top);
  }
  Object.assign(ctx, { strokeStyle: stroke, lineWidth: devicePixelRatio }).stroke();
  ctx.restore();
}

function optionsFor(element: HTMLElement, names: string[], latest: () => Props): uPlot.Options {
  const lines = { stroke: colour(element, "line"), width: 1 };
  const axis = { stroke: colour(element, "quiet"), grid: lines, ticks: lines, font: "11px system-ui, sans-serif" };
  const gapColour = colour(element, "edge");
  return {
    width: element.clientWidth,
    height: HEIGHT,
    ms: 1,
    cursor: { y: false, drag: { x: false } },
    scales: {
      x: { range: () => latest().range },
      // The room below zero keeps a line of zeros clear of the axis.
      y: { range: (_, __, most) => ((top) => [-top * 0.04, top * 1.05])(Math.max(most, latest().top ?? 0, 4)) },
    },
    axes: [
      {
        ...axis,
        size: 30,
        space: 70,
        values: [
          [86_400_000, "{MMM} {D}"],
          [60_000, "{HH}:{mm}"],
          [1000, "{HH}:{mm}:{ss}"],
        ],
      },
      { ...axis, size: 46, space: 28, values: (_, ticks) => ticks.map((tick) => scaled(tick)) },
    ],
    series: [
      { label: "At", value: (_, time: number | null) => (time === null ? "–" : moment(time)) },
      ...names.map((label, at): uPlot.Series => ({
        label,
        stroke: colour(element, `series-${at + 1}`),
        fill: at === 0 ? colour(element, "series-fill") : undefined,
        dash: at === 0 ? undefined : [6, 4],
        width: 1.5,
        points: { show: false },
        paths: uPlot.paths.stepped?.({ align: 1 }),
        value: (_, value: number | null, __, index) =>
          index === null ? "–" : value === null ? "unknown" : scaled(value),
      })),
    ],
    hooks: { drawClear: [(plot) => hatch(plot, latest().gaps, gapColour)] },
  };
}

/** Values over time. A gap is hatched and has no line, so that nobody takes it for zero. */
export function Plot(props: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const latest = useEffectEvent(() => props);
  const shownTheme = useObservable(theme);
  const names = JSON.stringify(Object.keys(props.series));

  useEffect(() => {
    const element = container.current as HTMLDivElement;
    const made = new uPlot(
      optionsFor(element, JSON.parse(names) as string[], () => latest()),
      [],
      element,
    );
    const resizing = new ResizeObserver(() => made.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizing.observe(element);
    plot.current = made;
    return () => {
      resizing.disconnect();
      made.destroy();
    };
  }, [names, shownTheme]);
  useEffect(() => plot.current?.setData([props.times, ...Object.values(props.series)]));

  return <div ref={container} className="plot" role="img" aria-label={props.label} />;
}
