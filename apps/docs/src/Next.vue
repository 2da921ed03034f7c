<script setup lang="ts">
import type { NextQuestion } from "@unibranch/api/internal";
import { h, type VNode } from "vue";
import { type Form, formOf } from "./form.ts";
import { typesetPart } from "./formula.ts";

defineProps<{ questions: readonly NextQuestion[] }>();
defineEmits<{ ask: [question: Form] }>();

const Label = ({ parts }: { parts: NextQuestion["label"] }): VNode =>
  h(
    "span",
    parts.map((part) => (typeof part === "string" ? part : typesetPart(part, "", "", false))),
  );
</script>

<template>
  <nav id="next" class="buttons" aria-label="Next questions">
    <span>Ask next</span>
    <button v-for="({ label, request }, n) in questions" :key="n" type="button" :data-command="request.command" @click="$emit('ask', formOf(request))">
      <Label :parts="label" />
    </button>
    <slot />
  </nav>
</template>
