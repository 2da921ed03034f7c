<script setup lang="ts">
import { type Document, renderLatex, renderText, stringify } from "@unibranch/api/internal";
import { reactive } from "vue";
import type { Answer } from "./answer.ts";
import { Report } from "./report.ts";

defineProps<{ answer: Answer }>();

/** The characters of an export that are shown. Its file is whole. */
const PREVIEW = 20_000;
/** Each is made only when it is opened or saved. */
const EXPORTS: Record<string, { extension: string; write(report: Document, result: unknown): string }> = {
  Text: { extension: "txt", write: renderText },
  LaTeX: { extension: "tex", write: (report) => renderLatex(report) },
  JSON: { extension: "json", write: (_, result) => stringify(result, 2) },
};
const opened = reactive<Record<string, boolean>>({});

const preview = (text: string): string => (text.length > PREVIEW ? `${text.slice(0, PREVIEW)}…` : text);

function save(content: string, extension: string): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: `unibranch.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
</script>

<template>
  <section v-if="answer.report" id="result" class="card">
    <h2>Result</h2>
    <Report class="report" :headline="answer.report.headline" :blocks="answer.report.sections.flat()" />
  </section>

  <section v-if="answer.pictures?.length || answer.notes?.length" id="pictures" class="card">
    <h2>Pictures</h2>
    <Report v-if="answer.pictures?.length" class="pictures" :blocks="answer.pictures" />
    <p v-for="(note, n) in answer.notes" :key="n" class="hint">{{ note }}</p>
  </section>

  <section v-if="answer.series" id="series" class="card">
    <h2>Puiseux series</h2>
    <Report class="report" :blocks="answer.series" />
  </section>

  <section v-if="answer.levels?.length" id="descent" class="card">
    <h2>The descent</h2>
    <div v-for="({ text, polygon }, n) in answer.levels" :key="n" class="level">
      <Report class="report" :blocks="text" />
      <Report class="pictures" :blocks="polygon" />
    </div>
  </section>

  <section v-if="answer.report" id="export" class="card">
    <h2>Export</h2>
    <div class="buttons">
      <button v-if="answer.sheet" type="button" @click="save(answer.sheet, 'svg')">Save SVG</button>
      <button v-for="(to, name) in EXPORTS" :key="name" type="button" @click="save(to.write(answer.report, answer.result), to.extension)">
        Save {{ name }}
      </button>
    </div>
    <details v-for="(to, name) in EXPORTS" :key="name" :open="opened[name]" @toggle="opened[name] = ($event.target as HTMLDetailsElement).open">
      <summary>{{ name }}</summary>
      <pre v-if="opened[name]">{{ preview(to.write(answer.report, answer.result)) }}</pre>
    </details>
  </section>
</template>
