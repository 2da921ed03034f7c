<script setup lang="ts">
import { COMMANDS } from "@unibranch/api/internal";
import { withBase } from "vitepress";
import { computed, onMounted, onUnmounted, reactive, ref } from "vue";
import { controlsOf, EMPTY, type Form, requestOf } from "./form.ts";
import { GALLERY } from "./gallery.ts";
import { linkOf, readLink } from "./link.ts";
import Results from "./Results.vue";
import { createSession } from "./session.ts";
import "./playground.css";

const TYPING = { spellcheck: false, autocomplete: "off", autocapitalize: "off", autocorrect: "off" };

const form = reactive({ ...EMPTY });
const { state, start, cancel, refuse, close } = createSession();
const output = ref<HTMLElement>();
const notice = ref("");

const status = computed(() => {
  if (state.status === "running") return `Working: ${state.stage}`;
  if (state.status === "cancelled") return "Cancelled.";
  return state.status === "done" && !state.error ? `Done in ${state.seconds.toFixed(2)} s.` : "";
});

function submit(): void {
  notice.value = "";
  if (form.poly.trim() === "") refuse("Type a polynomial, or choose an example.");
  else {
    history.replaceState(history.state, "", linkOf(form));
    start(requestOf(form));
  }
  // On a phone the answer is below the form.
  if ((output.value?.offsetLeft ?? 0) < 100) output.value?.scrollIntoView({ block: "start" });
}

function choose(example: Form): void {
  Object.assign(form, EMPTY, example);
  submit();
}

function onEnter(event: KeyboardEvent): void {
  if (event.shiftKey || event.isComposing) return;
  event.preventDefault();
  submit();
}

async function share(): Promise<void> {
  history.replaceState(history.state, "", linkOf(form));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.value = "The link is copied.";
  } catch {
    notice.value = "The link is in the address bar.";
  }
}

function follow(fallback?: Form): void {
  const linked = readLink(location.hash) ?? fallback;
  if (typeof linked === "string") refuse(linked);
  else if (linked) start(requestOf(Object.assign(form, EMPTY, linked)));
}

const listening = new AbortController();
onMounted(() => {
  addEventListener("hashchange", () => follow(), { signal: listening.signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && cancel(), { signal: listening.signal });
  follow(Object.values(GALLERY)[0]);
});
onUnmounted(() => {
  listening.abort();
  close();
});
</script>

<template>
  <main class="playground">
    <form @submit.prevent="submit">
      <h1>Playground</h1>
      <p class="hint">
        It all runs in your browser. See <a :href="withBase('/guide/input.html')">what you can type</a>.
      </p>
      <label v-for="{ key, label } in controlsOf(form, 'operands')" :key="key">
        {{ label }}
        <textarea :id="key" v-model="form[key]" rows="3" enterkeyhint="go" v-bind="TYPING" @keydown.enter="onEnter" />
      </label>
      <label>
        Question
        <select id="command" v-model="form.command">
          <option v-for="[name, { question }] in COMMANDS" :key="name" :value="name">{{ question }}</option>
        </select>
      </label>
      <div class="row">
        <label v-for="{ key, kind, label, placeholder, hints } in controlsOf(form, 'options')" :key="key">
          {{ label }}
          <input v-if="kind === 'switch'" :id="key" v-model="form[key]" type="checkbox" true-value="true" false-value="" />
          <input v-else :id="key" v-model="form[key]" :placeholder="placeholder" :list="hints && `${key}-hints`"
            :inputmode="kind === 'text' ? 'text' : 'numeric'" v-bind="TYPING" />
          <datalist v-if="hints" :id="`${key}-hints`"><option v-for="hint in hints" :key="hint" :value="hint" /></datalist>
        </label>
      </div>
      <div class="buttons">
        <button type="submit" class="primary">Run</button>
        <button type="button" @click="share">Copy link</button>
        <span class="hint" role="status">{{ notice }}</span>
      </div>
      <p class="hint keys"><kbd>Enter</kbd> runs, <kbd>Shift+Enter</kbd> adds a line, <kbd>Esc</kbd> cancels.</p>
      <h2>Examples</h2>
      <div class="buttons gallery">
        <button v-for="(example, name) in GALLERY" :key="name" type="button" @click="choose(example)">{{ name }}</button>
      </div>
    </form>

    <div ref="output" class="output" :data-status="state.status">
      <div class="progress">
        <span id="status" role="status">{{ status }}</span>
        <template v-if="state.status === 'running'">
          <span class="clock">{{ state.seconds.toFixed(1) }} s</span>
          <button type="button" @click="cancel">Cancel</button>
        </template>
      </div>
      <pre v-if="state.error" id="error" role="alert">{{ state.error }}</pre>
      <Results :answer="state.answer" />
    </div>
  </main>
</template>
