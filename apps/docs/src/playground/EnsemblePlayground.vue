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
const method = ref("adaptive");
const runs = ref(1);
const result = shallowRef<EnsembleResult>();

function refit(): void {
  const chosen = method.value === "adaptive" ? null : ([df[0], df[1], df[2]] as const);
  work.run({ model: { runs: runs.value, df: chosen }, width: width.value }, (fitted) => {
    result.value = fitted;
  });
}

onMounted(() => {
  watch([method, df, runs], refit, { immediate: true });
  watch(width, () => work.whenDone(refit));
});
</script>

<template>
  <section class="playground" aria-label="Quantile surfaces" :data-phase="work.state.phase">
    <div class="controls">
      <label>
        <span>Method</span>
        <select v-model="method">
          <option value="adaptive">adaptive</option>
          <option value="quantproj">quantproj</option>
        </select>
      </label>
      <label v-for="({ label, most }, i) in method === 'quantproj' ? SLIDERS : []" :key="label">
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
        Error against the truth: <b>{{ result.error.toFixed(2) }} K</b>. {{ result.values.toLocaleString("en") }} values were fitted.
        <template v-if="result.coefficients">
          Each level has {{ result.coefficients }} {{ result.coefficients === 1 ? "coefficient" : "coefficients" }}.
        </template>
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
