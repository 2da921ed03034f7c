/** A figure that follows its window. The axes move at once, and the arcs of a curve are swept again in a worker. */
import { type Sight, viewPanel } from "@unibranch/plot/internal";
import { onUnmounted, type Ref, ref, shallowReactive, watch } from "vue";
import type { Figure } from "./figures.ts";
import { renderingOf } from "./rendering.ts";
import type { Order, Swept } from "./sweeper.ts";

export interface Redrawing {
  /** While it is busy, the arcs are those of an earlier window. */
  readonly state: { inline: string; isBusy: boolean; fault?: string };
  show(window: Sight["window"]): void;
}

/** Figures are not reactive, so what shows an export follows this count of their changes. */
export const redrawings: Ref<number> = ref(0);

export function useRedrawing(figureOf: () => Figure): Redrawing {
  const state = shallowReactive<Redrawing["state"]>({ inline: figureOf().inline, isBusy: false });
  let worker: Worker | undefined;
  let wanted: Sight["window"] | undefined;
  let latest: Sight | undefined;

  function stop(): void {
    worker?.terminate();
    [worker, wanted, latest] = [undefined, undefined, undefined];
    Object.assign(state, { isBusy: false, fault: undefined });
  }

  function draw(): void {
    const figure = figureOf();
    if (!figure.view) return;
    const rendering = renderingOf(viewPanel(figure.view, wanted && { ...latest, window: wanted }));
    state.inline = rendering.inline;
    if (state.isBusy) return;
    // The exports read the figure, and so hold what is shown.
    Object.assign(figure, rendering);
    redrawings.value++;
  }

  /** One window at a time: those that were passed meanwhile are never swept. */
  function sweep(order: Order): void {
    state.isBusy = true;
    worker ??= new Worker(new URL("./sweeper.ts", import.meta.url), { type: "module" });
    const receive = ({ sight, fault }: Swept): void => {
      latest = sight ?? latest;
      if (wanted && wanted !== order.window) sweep({ ...order, window: wanted });
      else Object.assign(state, { isBusy: false, fault: fault && `These arcs are from another window: ${fault}.` });
      draw();
    };
    worker.onmessage = ({ data, target }: MessageEvent<Swept>) => target === worker && receive(data);
    worker.onerror = () => {
      worker = undefined;
      receive({ fault: "the drawing could not start" });
    };
    worker.postMessage(order);
  }

  function show(window: Sight["window"]): void {
    const { view, courses } = figureOf();
    if (window === (wanted ?? view?.window)) return;
    if (window === view?.window) stop();
    else {
      wanted = window;
      if (courses && !state.isBusy) sweep({ courses, window });
    }
    draw();
  }

  watch(figureOf, ({ inline }) => {
    stop();
    state.inline = inline;
  });
  onUnmounted(stop);
  return { state, show };
}
