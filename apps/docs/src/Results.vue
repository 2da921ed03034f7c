<script setup lang="ts">
import { computed, onMounted, onUnmounted, reactive, ref } from "vue";
import type { Answer } from "./answer.ts";
import { selectedText } from "./copy.ts";
import { EXPORTS, save } from "./exports.ts";
import type { Form } from "./form.ts";
import { layoutOf } from "./layout.ts";
import Next from "./Next.vue";
import Picture from "./Picture.vue";
import Pictures from "./Pictures.vue";
import { redrawings } from "./redrawing.ts";
import { Report } from "./report.ts";

const { answer, mayExplain } = defineProps<{ answer: Answer; mayExplain?: boolean }>();
const emit = defineEmits<{ explain: []; ask: [question: Form]; open: [] }>();
const page = computed(() => layoutOf(answer));

/** The characters of an export that are shown at first. */
const PREVIEW = 20_000;
const opened = reactive<Record<string, boolean>>({});
const unfolded = reactive<Record<string, boolean>>({});
const texts = computed(() => {
  void redrawings.value;
  return Object.fromEntries(Object.entries(EXPORTS).map(([name, to]) => [name, opened[name] ? to.write(answer) : ""]));
});

const paper = ref<HTMLElement>();
/** What was copied last, for as long as that is shown. */
const copied = ref("");
const SHOWN = 2500;
let timer: ReturnType<typeof setTimeout> | undefined;

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    copied.value = `Copied: ${text.slice(0, 200)}`;
  } catch {
    copied.value = "This browser lets no page copy. Select the formula, and copy it.";
  }
  clearTimeout(timer);
  timer = setTimeout(() => (copied.value = ""), SHOWN);
}

/** A formula is copied by a click, unless it is cut short: then the click opens it. The end of a drag is no click. */
function onClick({ target, type }: Event): void {
  const element = target instanceof Element ? target : undefined;
  const source = element?.closest(".more") ? undefined : element?.closest<HTMLElement>("[data-copy]");
  const text = source?.dataset.copy;
  if (text === undefined || (type === "click" && source?.tagName !== "BUTTON" && !getSelection()?.isCollapsed)) return;
  if (answer.isCut && text.includes("…")) emit("open");
  else copy(text);
}

function onCopy(event: ClipboardEvent): void {
  const selection = getSelection();
  const isTyping = document.activeElement?.matches("input, textarea");
  const text = paper.value && selection?.rangeCount && !isTyping && selectedText(paper.value, selection.getRangeAt(0));
  if (!text) return;
  event.clipboardData?.setData("text/plain", text);
  event.preventDefault();
}

onMounted(() => document.addEventListener("copy", onCopy));
onUnmounted(() => document.removeEventListener("copy", onCopy));
</script>

<template>
  <article v-if="page" ref="paper" class="paper" @click="onClick" @keydown.enter="($event.target as Element).matches('.formula') && onClick($event)">
    <section id="result" aria-label="Result">
      <Report class="headline" :blocks="page.headline" />
      <div class="opening" :class="{ covered: page.cover }">
        <Report :blocks="page.lead" />
        <Picture v-if="page.cover" :figure="page.cover" />
        <Report :blocks="page.body" />
      </div>
      <Report v-if="page.further.length" class="further" :blocks="page.further" />
      <button v-if="answer.isCut" type="button" class="more" @click="emit('open')">Show in full</button>
    </section>

    <Next v-if="answer.next?.length || (mayExplain && !answer.why)" :questions="answer.next ?? []" @ask="emit('ask', $event)">
      <button v-if="mayExplain && !answer.why" type="button" @click="emit('explain')">Why?</button>
    </Next>

    <section v-if="answer.why" id="why">
      <h2>Why</h2>
      <Report :blocks="answer.why.drawn" />
    </section>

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
      <p class="hint">A click on a formula copies it as plain text.</p>
      <div class="buttons">
        <button v-for="(to, name) in EXPORTS" :key="name" type="button" @click="save(to.write(answer), 'unibranch', to.extension)">
          Save {{ name }}
        </button>
        <button v-if="answer.sheet" type="button" @click="save(answer.sheet, 'unibranch', 'svg')">Save all pictures</button>
      </div>
      <details v-for="(_, name) in EXPORTS" :key="name" @toggle="opened[name] = ($event.target as HTMLDetailsElement).open">
        <summary>Show {{ name }}</summary>
        <pre v-if="opened[name]">{{ unfolded[name] ? texts[name] : texts[name].slice(0, PREVIEW) }}</pre>
        <button v-if="texts[name].length > PREVIEW && !unfolded[name]" type="button" class="more" @click="unfolded[name] = true">Show the rest</button>
      </details>
    </section>
    <p id="copied" role="status">{{ copied }}</p>
  </article>
</template>
