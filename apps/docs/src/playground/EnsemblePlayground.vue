<script setup lang="ts">
import { onMounted, reactive, ref, shallowRef, useTemplateRef, watch } from "vue";
import type { EnsembleJob, EnsembleResult } from "./ensemble-worker.js";
import { useWidth } from "./use-width.js";
import { useWorker } from "./use-worker.js";
import WorkStatus from "./WorkStatus.vue";

const SLIDERS = [
  { label: "Seasonal df", most: 20 },
  { label: "Trend df", most: 10 },
  { label: "Interaction df", most: 6 },
];

const work = useWorker<EnsembleJob, EnsembleResult>(
  () => new Worker(new URL("./ensemble-worker.ts", import.meta.url), { type: "module" }),
);
const width = useWidth(useTemplateRef<HTMLElement>("figure"));
const df = reactive([6, 3, 3]);
const runs = ref(3);
const result = shallowRef<EnsembleResult>();

function refit(): void {
  work.run({ model: { runs: runs.value, df: [df[0], df[1], df[2]] }, width: width.value }, (fitted) => {
    result.value = fitted;
  });
}

onMounted(() => {
  watch([df, runs], refit, { immediate: true });
  watch(width, () => work.whenDone(refit));
});
</script>

<template>
  <section class="playground" aria-label="Quantile surfaces" :data-phase="work.state.phase">
    <div class="controls">
      <label v-for="({ label, most }, i) in SLIDERS" :key="label">
        <span>{{ label }} <b>{{ df[i] }}</b></span>
        <input v-model.number="df[i]" type="range" min="0" :max="most" />
      </label>
      <label>
        <span>Runs <b>{{ runs }}</b></span>
        <input v-model.number="runs" type="range" min="1" max="10" />
      </label>
    </div>

    <WorkStatus :state="work.state" @stop="work.stop()" @again="refit">
      <template v-if="result">
        Error against the truth: <b>{{ result.error.toFixed(2) }} K</b>. {{ result.values.toLocaleString("en") }} values,
        {{ result.coefficients }} {{ result.coefficients === 1 ? "coefficient" : "coefficients" }} a level.
        <template v-if="!result.optimal">The fit could not be shown to be the optimum.</template>
      </template>
    </WorkStatus>
    <div ref="figure" class="result">
      <template v-if="result">
        <div class="figure" v-html="result.surfaces" />
        <div class="figure" v-html="result.change" />
      </template>
    </div>
  </section>
</template>
