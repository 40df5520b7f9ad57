<script setup lang="ts">
import type { WorkState } from "./use-worker.js";

defineProps<{ state: WorkState }>();
defineEmits<{ stop: []; again: [] }>();
</script>

<template>
  <div class="status">
    <template v-if="state.phase === 'working'">
      <span>Working…</span>
      <progress v-if="state.progress === undefined" aria-label="Progress" />
      <progress v-else :value="state.progress" aria-label="Progress" />
      <button type="button" @click="$emit('stop')">Stop</button>
    </template>
    <template v-else-if="state.phase === 'stopped'">
      <span>Stopped.</span>
      <button type="button" @click="$emit('again')">Fit again</button>
    </template>
    <p v-else-if="state.phase === 'failed'" class="error" role="alert">{{ state.error }}</p>
    <span v-else role="status"><slot /></span>
  </div>
</template>
