<script setup lang="ts">
/** The controls that move the window of a picture. They lie over it. */
import { type Sight, TITLE, type View } from "@unibranch/plot/internal";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { computed, onMounted, ref, useId, watch } from "vue";

const { view, width, title } = defineProps<{ view: View; width: number; title: string }>();
const emit = defineEmits<{ move: [window: Sight["window"]] }>();

/** Doubles cannot draw a window that is narrower than this, relative to its place. */
const RESOLUTION = 1e-11;
const [FARTHEST, NEAREST] = [1e-3, 1e6];
/** The part of the window by which a key moves it. */
const STEP = 1 / 8;

const lens = ref<SVGSVGElement>();
const isMoved = ref(false);
const hint = useId();
const size = computed((): [number, number] => [view.box.right - view.box.left, view.box.bottom - view.box.top]);
/** A margin's percentage is one of the width, so the lens keeps its place when the picture shrinks. */
const share = (pixels: number): string => `${(100 * pixels) / width}%`;

/** One finger scrolls the page, and so does the wheel until the picture has been clicked. */
function isMeant(event: Event): boolean {
  if ("touches" in event) return (event as TouchEvent).touches.length > 1;
  const { type, ctrlKey, metaKey, button } = event as MouseEvent;
  return type === "wheel" ? ctrlKey || metaKey || document.activeElement === lens.value : button === 0;
}

const behaviour = zoom<SVGSVGElement, unknown>()
  .filter(isMeant)
  .touchable(true)
  .duration(0)
  // A pinch on a touchpad comes as small steps with Ctrl, which d3 magnifies. A wheel's own steps must not be.
  .wheelDelta(({ deltaY, deltaMode, ctrlKey }: WheelEvent) =>
    Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.1 : ctrlKey ? 0.02 : 0.004))),
  )
  .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
    const [[[x0, x1], [y0, y1]], [across, up]] = [view.window, size.value];
    const [left, right] = [0, across].map((x) => x0 + (transform.invertX(x) / across) * (x1 - x0));
    const [bottom, top] = [up, 0].map((y) => y1 - (transform.invertY(y) / up) * (y1 - y0));
    isMoved.value = transform.k !== 1 || transform.x !== 0 || transform.y !== 0;
    emit(
      "move",
      isMoved.value
        ? [
            [left, right],
            [bottom, top],
          ]
        : view.window,
    );
  });

const target = () => select(lens.value as SVGSVGElement);
const scale = (factor: number): void => behaviour.scaleBy(target(), factor);
const reset = (): void => behaviour.transform(target(), zoomIdentity);

function shift(right: number, down: number): void {
  const [{ k }, [across, up]] = [zoomTransform(lens.value as SVGSVGElement), size.value];
  behaviour.translateBy(target(), (-right * STEP * across) / k, (-down * STEP * up) / k);
}

const KEYS: Readonly<Record<string, () => void>> = {
  "+": () => scale(2),
  "=": () => scale(2),
  "-": () => scale(1 / 2),
  0: reset,
  ArrowLeft: () => shift(-1, 0),
  ArrowRight: () => shift(1, 0),
  ArrowUp: () => shift(0, -1),
  ArrowDown: () => shift(0, 1),
};

function press(event: KeyboardEvent): void {
  if (!Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS[event.key]();
}

function attach(): void {
  const finest = view.window.map(([low, high]) => (high - low) / (RESOLUTION * Math.max(-low, high)));
  behaviour.scaleExtent([FARTHEST, Math.max(1, Math.min(NEAREST, ...finest))]).extent([[0, 0], size.value]);
  target().call(behaviour);
  reset();
}

onMounted(attach);
watch(() => view, attach, { flush: "post" });
</script>

<template>
  <div class="zoom" @keydown="press">
    <svg
      ref="lens"
      class="lens"
      tabindex="0"
      role="application"
      :aria-label="`Zoom and move: ${title}`"
      :aria-describedby="hint"
      :viewBox="`0 0 ${size[0]} ${size[1]}`"
      :style="{ marginLeft: share(view.box.left), marginTop: share(TITLE + view.box.top), width: share(size[0]) }"
    />
    <div class="zooming" :style="{ marginTop: share(TITLE + view.box.top) }">
      <button type="button" title="Zoom in" :aria-label="`Zoom in: ${title}`" @click="scale(2)">+</button>
      <button type="button" title="Zoom out" :aria-label="`Zoom out: ${title}`" @click="scale(1 / 2)">−</button>
      <button type="button" title="Reset" :aria-label="`Reset: ${title}`" :aria-disabled="!isMoved" @click="reset">↺</button>
    </div>
    <p :id="hint" class="saving">
      <span class="by-mouse">Drag to move; click, then scroll or use + − and the arrows</span>
      <span class="by-touch">Two fingers zoom and move</span>
    </p>
  </div>
</template>
