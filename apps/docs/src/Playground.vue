<script setup lang="ts">
import { COMMANDS, GROUPS } from "@unibranch/api/internal";
import { computed, nextTick, onMounted, onUnmounted, ref, watch } from "vue";
import Examples from "./Examples.vue";
import FaultNote from "./FaultNote.vue";
import { controlsOf, type Form } from "./form.ts";
import { linkOf } from "./link.ts";
import QuestionForm from "./QuestionForm.vue";
import { useQuestions } from "./questions.ts";
import Results from "./Results.vue";
import { createSession } from "./session.ts";
import "./styles/page.css";
import "./styles/form.css";
import "./styles/paper.css";

const session = createSession();
const { state, cancel } = session;
const { form, asked, isEdited, ask } = useQuestions(session);
const output = ref<HTMLElement>();
const questionForm = ref<{ point(): Promise<void> }>();
const notice = ref("");
/** Only a question that the user has just asked may move the focus: a link or Back does not. */
let awaited: Form | undefined;

/** A message is about the text that it came with, and goes when that changes. */
const blamed = ref("");
watch(
  () => state.fault,
  (one) => {
    blamed.value = linkOf(one?.isAboutDraft || !asked.value ? form : asked.value);
  },
  { flush: "sync" },
);
const fault = computed(() => (linkOf(form) === blamed.value ? state.fault : undefined));

const status = computed(() => {
  if (state.status === "running") return `Working: ${state.stage}`;
  if (state.status === "cancelled") return "Cancelled.";
  if (state.fault && !state.answer.report) return fault.value ? "There is no answer." : "Press Enter to ask.";
  return state.status === "done" ? `Computed in your browser, in ${state.seconds.toFixed(2)} s.` : "";
});
const mayExplain = computed(() => asked.value && controlsOf(asked.value).some(({ key }) => key === "explain"));
const faultyField = computed(() => controlsOf(form).find(({ key }) => key === fault.value?.key));

async function submit(example?: Form): Promise<void> {
  const isDisplacing = example && isEdited.value;
  ask(example);
  awaited = asked.value;
  await nextTick();
  if (isDisplacing) notice.value = "Back returns to what you typed.";
  if (state.fault) return questionForm.value?.point();
  const isBelowForm = (output.value?.offsetLeft ?? 0) < 100;
  if (isBelowForm || (output.value?.getBoundingClientRect().top ?? 0) < 0) {
    // Taking the focus also puts away a phone's keyboard.
    output.value?.focus({ preventScroll: true });
    output.value?.scrollIntoView({ block: "start" });
  }
}

watch(
  () => state.fault,
  (fault) => fault && awaited === asked.value && !isEdited.value && questionForm.value?.point(),
  { flush: "post" },
);
watch(asked, () => {
  notice.value = "";
});

function restore(): void {
  Object.assign(form, asked.value);
  session.object(undefined);
  output.value?.focus({ preventScroll: true });
}

async function share(question: Form): Promise<void> {
  const { href } = new URL(linkOf(question), location.href);
  try {
    await navigator.clipboard.writeText(href);
    notice.value = "The link is copied.";
  } catch {
    history.replaceState(history.state, "", href);
    notice.value = "The link is in the address bar.";
  }
}

const listening = new AbortController();
/** In the search box, Esc has its own use. */
function onKey({ key, target }: KeyboardEvent): void {
  if (key === "Escape" && !(target instanceof Element && target.closest(".VPLocalSearchBox"))) cancel();
}

onMounted(() => addEventListener("keydown", onKey, { signal: listening.signal }));
onUnmounted(() => {
  listening.abort();
  session.close();
});
</script>

<template>
  <main class="playground">
    <h1 class="visually-hidden">Playground</h1>
    <QuestionForm ref="questionForm" :form="form" :fault="fault" @ask="submit" />

    <div ref="output" class="output" :class="{ stale: isEdited }" :data-status="state.status" tabindex="-1" role="region" aria-label="Answer">
      <div class="progress">
        <span id="status" role="status">{{ notice || status }}</span>
        <template v-if="state.status === 'running'">
          <span class="clock">{{ state.seconds.toFixed(1) }} s</span>
          <button type="button" @click="cancel">Cancel</button>
        </template>
        <button v-else-if="asked" type="button" @click="share(asked)">Copy link</button>
      </div>
      <div v-if="isEdited && (state.answer.report || state.status === 'running')" class="changed">
        <span role="status">The input has changed. This answers the earlier question.</span>
        <button type="button" @click="submit()">Ask the new one</button>
        <button type="button" @click="restore">Undo the changes</button>
      </div>
      <FaultNote v-if="fault && !faultyField" :fault="fault" />
      <p v-else-if="faultyField && !state.answer.report" class="hint">See the message at “{{ faultyField.label }}”.</p>
      <Results :key="asked && linkOf(asked)" :answer="state.answer" :may-explain="mayExplain" @explain="submit({ ...asked, explain: 'true' })"
        @ask="submit" @open="asked && session.start(asked, true)" />
    </div>

    <nav class="gallery" aria-label="All examples">
      <h2>All examples</h2>
      <template v-for="({ title, commands }, n) in GROUPS" :key="title">
        <h3>{{ title }}</h3>
        <template v-for="name in commands.filter((one) => GROUPS.findLastIndex((group) => group.commands.includes(one)) === n)" :key="name">
          <h4>{{ COMMANDS.get(name)?.question }}</h4>
          <Examples :command="name" :data-command="name" @choose="submit" />
        </template>
      </template>
    </nav>
  </main>
</template>
