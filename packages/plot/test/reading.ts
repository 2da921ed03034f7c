/** Pictures read back from their SVG. */
import { illustrate, run } from "@unibranch/api";
import { type Plottable, plotPictures } from "../src/index.ts";

export const illustrated = (request: object): Plottable[] => illustrate(request, run(request));
export const picture = (result: Plottable, title: string): string =>
  plotPictures(result).find((one) => one.title.startsWith(title))?.svg ?? "";
export const textOf = (markup: string): string => markup.replace(/<[^>]*>|[\u200a\u200b]/g, "");
export const labels = (svg: string): string[] => [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => textOf(text));

/** From pixels back to coordinates, by the numbers on the axes, as a reader would. */
export function reader(svg: string): (x: number, y: number) => [number, number] {
  const scale = (anchor: string, axis: 1 | 2, offset: number) => {
    const ticks = [...svg.matchAll(/<text x="(.*?)" y="(.*?)" font-size="(\d+)"([^>]*)>(.*?)<\/text>/g)]
      .filter((match) => match[3] === "11" && match[4].includes(anchor))
      .map((match) => [Number(match[axis]) - offset, Number(textOf(match[5]).replace("−", "-"))]);
    const [[p, u], [q, v]] = [ticks[0], ticks[ticks.length - 1]];
    return (pixel: number) => u + ((pixel - p) * (v - u)) / (q - p);
  };
  const [across, up] = [scale("middle", 1, 0), scale("end", 2, 4)];
  return (x, y) => [across(x), up(y)];
}

export function curves(svg: string): [number, number][][] {
  const read = reader(svg);
  return [...svg.matchAll(/points="([^"]*)"[^>]*stroke-width="2"/g)].map(([, points]) =>
    points.split(" ").map((pair) => read(...(pair.split(",").map(Number) as [number, number]))),
  );
}
