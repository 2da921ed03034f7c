<script setup lang="ts">
import { computed } from "vue";
import { save } from "./exports.ts";
import type { Figure } from "./figures.ts";

const { figure } = defineProps<{ figure: Figure }>();
const title = computed(() => (figure.subject ? `${figure.title} of ${figure.subject}` : figure.title));
</script>

<template>
  <figure class="picture">
    <figcaption v-if="figure.subject"><i>{{ figure.subject }}</i></figcaption>
    <!-- @unibranch/plot escapes all the text that it draws. -->
    <div v-html="figure.inline" />
    <div class="saving">
      Save as
      <button type="button" :aria-label="`Save as SVG: ${title}`" @click="save(figure.svg, figure.file, 'svg')">SVG</button>
      <button v-if="figure.tikz" type="button" :aria-label="`Save as TikZ: ${title}`" @click="save(figure.tikz, figure.file, 'tex')">TikZ</button>
    </div>
  </figure>
</template>
