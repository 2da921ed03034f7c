<script setup lang="ts">
import { COMMANDS, GROUPS } from "@unibranch/api/internal";
import { withBase } from "vitepress";
import { computed, nextTick, ref, watch } from "vue";
import Examples from "./Examples.vue";
import FaultNote from "./FaultNote.vue";
import type { Fault } from "./fault.ts";
import { controlsOf, type Form, turnTo } from "./form.ts";

const { form, fault } = defineProps<{ form: Form; fault?: Fault }>();
const emit = defineEmits<{ ask: [example?: Form] }>();

const TYPING = { spellcheck: false, autocomplete: "off", autocapitalize: "off", autocorrect: "off" };

const options = computed(() => controlsOf(form, "options"));
const isOptionAtFault = computed(() => options.value.some(({ key }) => key === fault?.key));

/** A phone folds the options away, but never one that is in use. */
const isUnfolded = ref(false);
watch(
  () => isOptionAtFault.value || options.value.some(({ key }) => form[key] !== ""),
  (isInUse) => {
    isUnfolded.value ||= isInUse;
  },
);

const marks = (key: string) => (key === fault?.key ? { "aria-invalid": true, "aria-describedby": "error" } : {});

function onEnter(event: KeyboardEvent): void {
  if (event.shiftKey || event.isComposing) return;
  event.preventDefault();
  emit("ask");
}

/** Puts the caret at the place of the fault, and its message in view. */
async function point(): Promise<void> {
  await nextTick();
  const field = document.getElementById(fault?.key ?? "");
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  const { offset, excerpt } = fault ?? {};
  field.focus({ preventScroll: true });
  if (offset !== undefined) field.setSelectionRange(offset, offset + (excerpt?.[1].length ?? 0));
  for (const element of [document.getElementById("error"), field]) element?.scrollIntoView({ block: "nearest" });
}

defineExpose({ point });
</script>

<template>
  <form @submit.prevent="emit('ask')">
    <label>
      Question
      <select id="command" :value="form.command" @change="turnTo(form, ($event.target as HTMLSelectElement).value)">
        <optgroup v-for="{ title, commands } in GROUPS" :key="title" :label="title">
          <option v-for="name in commands" :key="name" :value="name">{{ COMMANDS.get(name)?.question }}</option>
        </optgroup>
      </select>
    </label>
    <Examples :command="form.command" @choose="emit('ask', $event)" />
    <div v-for="({ key, label }, n) in controlsOf(form, 'operands')" :key="key">
      <div class="caption">
        <label :for="key">{{ label }}</label>
        <a v-if="n === 0" :href="withBase('/guide/input.html')">What can I type?</a>
      </div>
      <textarea :id="key" v-model="form[key]" rows="2" enterkeyhint="go" v-bind="{ ...TYPING, ...marks(key) }" @keydown.enter="onEnter" />
      <FaultNote v-if="fault?.key === key" :fault="fault" />
    </div>
    <div id="options" :class="{ folded: !isUnfolded }">
      <label v-for="{ key, kind, label, placeholder, hints } in options" :key="key" :class="kind">
        {{ label }}
        <input v-if="kind === 'switch'" :id="key" v-model="form[key]" type="checkbox" true-value="true" false-value="" v-bind="marks(key)" />
        <input v-else :id="key" v-model="form[key]" :placeholder="placeholder" :list="hints && `${key}-hints`"
          :inputmode="kind === 'text' ? 'text' : 'numeric'" v-bind="{ ...TYPING, ...marks(key) }" />
        <datalist v-if="hints" :id="`${key}-hints`"><option v-for="hint in hints" :key="hint" :value="hint" /></datalist>
      </label>
    </div>
    <FaultNote v-if="fault && isOptionAtFault" :fault="fault" />
    <div class="buttons">
      <button type="submit" class="primary">Ask</button>
      <button type="button" class="unfold" aria-controls="options" :aria-expanded="isUnfolded" @click="isUnfolded = !isUnfolded">Options</button>
      <p class="hint keys"><kbd>Enter</kbd> asks, <kbd>Esc</kbd> cancels,<br /><kbd>Shift+Enter</kbd> adds a line.</p>
    </div>
  </form>
</template>
