<script setup lang="ts">
import { computed, reactive } from "vue";
import type { Answer } from "./answer.ts";
import { EXPORTS, save } from "./exports.ts";
import { layoutOf } from "./layout.ts";
import Picture from "./Picture.vue";
import Pictures from "./Pictures.vue";
import { Report } from "./report.ts";

const { answer, mayExplain } = defineProps<{ answer: Answer; mayExplain?: boolean }>();
const emit = defineEmits<{ explain: [] }>();
const page = computed(() => layoutOf(answer));

/** The characters of an export that are shown. Its file is whole. */
const PREVIEW = 20_000;
const opened = reactive<Record<string, boolean>>({});

const preview = (text: string): string => (text.length > PREVIEW ? `${text.slice(0, PREVIEW)}…` : text);
</script>

<template>
  <article v-if="page" class="paper">
    <section id="result" aria-label="Result">
      <Report class="headline" :blocks="page.headline" />
      <div class="opening" :class="{ covered: page.cover }">
        <Report :blocks="page.lead" />
        <Picture v-if="page.cover" :figure="page.cover" />
        <Report :blocks="page.body" />
      </div>
      <Report v-if="page.further.length" class="further" :blocks="page.further" />
    </section>

    <section v-if="answer.why" id="why">
      <h2>Why</h2>
      <Report :blocks="answer.why.drawn" />
    </section>
    <div v-else-if="mayExplain" class="buttons"><button type="button" @click="emit('explain')">Why?</button></div>

    <section v-if="answer.series" id="series">
      <h2>Puiseux series</h2>
      <Report :blocks="answer.series" />
    </section>

    <section v-if="page.pictures.length" id="pictures">
      <h2>Pictures</h2>
      <Pictures :figures="page.pictures" />
    </section>

    <section v-if="answer.levels?.length" id="descent">
      <h2>The descent</h2>
      <div v-for="({ text, polygons }, n) in answer.levels" :key="n" class="level">
        <Report :blocks="text" />
        <Picture v-for="(figure, k) in polygons" :key="k" :figure="figure" />
      </div>
    </section>

    <Report v-if="page.notes.length" id="notes" class="aside" :blocks="page.notes" />

    <section id="export">
      <h2>Export</h2>
      <div class="buttons">
        <button v-for="(to, name) in EXPORTS" :key="name" type="button" @click="save(to.write(answer), 'unibranch', to.extension)">
          Save {{ name }}
        </button>
        <button v-if="answer.sheet" type="button" @click="save(answer.sheet, 'unibranch', 'svg')">Save all pictures</button>
      </div>
      <details v-for="(to, name) in EXPORTS" :key="name" @toggle="opened[name] = ($event.target as HTMLDetailsElement).open">
        <summary>Show {{ name }}</summary>
        <pre v-if="opened[name]">{{ preview(to.write(answer)) }}</pre>
      </details>
    </section>
  </article>
</template>
