<script setup lang="ts">
import type { Answer } from "./answer.ts";

defineProps<{ answer: Answer }>();

/** The characters of an export that are shown. Its file is whole. */
const PREVIEW = 20_000;
const EXTENSIONS: Record<string, string> = { Text: "txt", LaTeX: "tex", JSON: "json" };

function save(content: string, extension: string): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: `unibranch.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
</script>

<template>
  <section v-if="answer.report" id="result" class="card">
    <h2>Result</h2>
    <Report :paragraphs="answer.report" />
  </section>

  <section v-if="answer.pictures?.length || answer.notes?.length" id="pictures" class="card">
    <h2>Pictures</h2>
    <div v-if="answer.pictures?.length" class="pictures">
      <!-- @unibranch/plot escapes all the text that it draws. -->
      <figure v-for="({ svg, subject }, n) in answer.pictures" :key="n" :data-subject="subject" v-html="svg" />
    </div>
    <p v-for="(note, n) in answer.notes" :key="n" class="hint">{{ note }}</p>
  </section>

  <section v-if="answer.series" id="series" class="card">
    <h2>Puiseux series</h2>
    <Report :paragraphs="answer.series" />
  </section>

  <section v-if="answer.levels?.length" id="descent" class="card">
    <h2>The descent</h2>
    <div v-for="({ report, svg }, n) in answer.levels" :key="n" class="level">
      <Report v-if="report.length > 0" :paragraphs="report" />
      <div class="pictures"><figure v-html="svg" /></div>
    </div>
  </section>

  <section v-if="answer.exports" id="export" class="card">
    <h2>Export</h2>
    <div class="buttons">
      <button v-if="answer.sheet" type="button" @click="save(answer.sheet, 'svg')">Save SVG</button>
      <button v-for="(text, name) in answer.exports" :key="name" type="button" @click="save(text, EXTENSIONS[name])">
        Save {{ name }}
      </button>
    </div>
    <details v-for="(text, name) in answer.exports" :key="name">
      <summary>{{ name }}</summary>
      <pre>{{ text.length > PREVIEW ? `${text.slice(0, PREVIEW)}…` : text }}</pre>
    </details>
  </section>
</template>
