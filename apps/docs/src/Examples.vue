<script setup lang="ts">
import type { Form } from "./form.ts";
import { GALLERY } from "./gallery.ts";

defineProps<{ command: string }>();
defineEmits<{ choose: [example: Form] }>();
</script>

<template>
  <div class="examples" role="group" aria-label="Examples">
    <button v-for="(example, title) in GALLERY[command]" :key="title" type="button" @click="$emit('choose', example)">{{ title }}</button>
  </div>
</template>
