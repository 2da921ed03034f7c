<script setup lang="ts">
import { grouped } from "@unibranch/plot/internal";
import { computed } from "vue";
import type { Figure } from "./figures.ts";
import { pairsOf } from "./layout.ts";
import Picture from "./Picture.vue";

const { figures } = defineProps<{ figures: readonly Figure[] }>();

const pairs = computed(() => pairsOf(figures));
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
