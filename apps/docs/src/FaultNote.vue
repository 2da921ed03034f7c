<script setup lang="ts">
import type { Fault } from "./fault.ts";

defineProps<{ fault: Fault }>();
</script>

<template>
  <div id="error" role="alert">
    <p>{{ fault.message }}</p>
    <p v-if="fault.excerpt" class="excerpt">{{ fault.excerpt[0] }}<mark>{{ fault.excerpt[1] || " " }}</mark>{{ fault.excerpt[2] }}</p>
  </div>
</template>
