<script setup lang="ts">
import { computed } from "vue";
import { save } from "./exports.ts";
import type { Figure } from "./figures.ts";
import { useRedrawing } from "./redrawing.ts";
import Zoom from "./Zoom.vue";
import "./styles/pictures.css";

const { figure } = defineProps<{ figure: Figure }>();
const title = computed(() => (figure.subject ? `${figure.title} of ${figure.subject}` : figure.title));
const { state, show } = useRedrawing(() => figure);
</script>

<template>
  <figure class="picture" :aria-busy="state.isBusy" :style="{ '--width': `${figure.width}px` }">
    <div class="drawing" :tabindex="figure.width > 480 ? 0 : undefined">
      <!-- @unibranch/plot escapes all the text that it draws. -->
      <div v-html="state.inline" />
      <Zoom v-if="figure.view" :view="figure.view" :width="figure.width" :title="title" @move="show" />
    </div>
    <p v-if="state.fault" class="saving" role="status">{{ state.fault }}</p>
    <div class="saving">
      Save as
      <button type="button" :disabled="state.isBusy" :aria-label="`Save as SVG: ${title}`" @click="save(figure.svg, figure.file, 'svg')">SVG</button>
      <button v-if="figure.tikz" type="button" :disabled="state.isBusy" :aria-label="`Save as TikZ: ${title}`" @click="save(figure.tikz, figure.file, 'tex')">TikZ</button>
    </div>
  </figure>
</template>
