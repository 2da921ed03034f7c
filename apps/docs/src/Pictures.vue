<script setup lang="ts">
import { grouped, paired } from "@unibranch/plot/internal";
import { computed } from "vue";
import type { Figure } from "./figures.ts";
import Picture from "./Picture.vue";

const { figures } = defineProps<{ figures: readonly Figure[] }>();

/** In a comparison, like beside like. */
const pairs = computed(() => {
  const first = figures[0]?.subject;
  if (!first) return undefined;
  const of = (isFirst: boolean) => figures.filter(({ subject }) => (subject === first) === isFirst);
  return paired(of(true), of(false));
});
</script>

<template>
  <template v-if="pairs">
    <div v-for="(pair, n) in pairs" :key="n" class="pair">
      <template v-for="(figure, side) in pair" :key="side">
        <Picture v-if="figure" :figure="figure" :class="{ second: side === 1 }" />
      </template>
    </div>
  </template>
  <template v-else>
    <div v-for="(group, k) in grouped(figures)" :key="k" class="figures">
      <Picture v-for="(figure, n) in group" :key="n" :figure="figure" />
    </div>
  </template>
</template>
