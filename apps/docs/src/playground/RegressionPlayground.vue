<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef, useTemplateRef, watch } from "vue";
import CoefficientTable from "./CoefficientTable.vue";
import { type Terms, writeFormula } from "./formula.js";
import ReadingOptions from "./ReadingOptions.vue";
import type { Drawn, Model, RegressionJob, RegressionResult, Source } from "./regression-worker.js";
import { SAMPLES, type SampleName } from "./sample-choices.js";
import { useWidth } from "./use-width.js";
import { useWorker } from "./use-worker.js";
import WorkStatus from "./WorkStatus.vue";

const work = useWorker<RegressionJob, RegressionResult>(
  () => new Worker(new URL("./regression-worker.ts", import.meta.url), { type: "module" }),
);
const width = useWidth(useTemplateRef<HTMLElement>("figure"));
const source = shallowRef<Source>({ id: 0, data: "airquality", options: {} });
const columns = shallowRef<RegressionResult["columns"]>([]);
const drawn = shallowRef<Drawn>();
const terms = reactive<Terms>({ response: "", along: "", df: 1 });
const formula = ref("");
const levels = ref("0.1, 0.5, 0.9");
const method = ref<Model["method"]>("classical");
const bands = ref(true);
const dragging = ref(false);

const sample = computed(() => (typeof source.value.data === "string" ? source.value.data : undefined));
const fileName = computed(() => (typeof source.value.data === "string" ? "" : source.value.data.name));
const responses = computed(() => columns.value.filter(({ kind }) => kind === "number" || kind === "mixed"));
const isExpression = computed(() => !columns.value.some(({ name }) => name === terms.response));
const predictors = computed(() =>
  columns.value.filter(({ name, kind }) => kind !== "empty" && name !== terms.response),
);
const isCurved = computed(() => columns.value.find(({ name }) => name === terms.along)?.kind !== "text");

function open(data: Source["data"], options: Source["options"] = {}): void {
  source.value = { id: source.value.id + 1, data, options };
  columns.value = [];
  drawn.value = undefined;
  refit();
}

function openFile(files: FileList | null | undefined): void {
  dragging.value = false;
  if (files?.length) open(files[0]);
}

function chooseFile(event: Event): void {
  const input = event.target as HTMLInputElement;
  openFile(input.files);
  // So that the same file can be chosen again after it is edited.
  input.value = "";
}

function chooseTerms(): void {
  if (!predictors.value.some(({ name }) => name === terms.along)) {
    terms.along =
      (predictors.value.find(({ kind }) => kind !== "text") ?? predictors.value.at(0))?.name ?? "";
  }
  formula.value = writeFormula({ ...terms, df: isCurved.value ? terms.df : 1 }, isExpression.value);
}

function showColumns(result: RegressionResult): void {
  columns.value = result.columns;
  if (sample.value) Object.assign(terms, SAMPLES[sample.value]);
  else if (!responses.value.some(({ name }) => name === terms.response)) {
    Object.assign(terms, { response: responses.value.at(-1)?.name ?? "", along: "", df: 1 });
  }
  chooseTerms();
  refit();
}

/** The menus show what was fitted, which differs from their last choice once the formula is edited. */
function followFormula({ response, along }: Drawn): void {
  terms.response = response;
  if (predictors.value.some(({ name }) => name === along)) terms.along = along;
}

function refit(): void {
  const job = { source: source.value, bands: bands.value, width: width.value };
  if (columns.value.length === 0) work.run(job, showColumns);
  else if (!terms.response || !terms.along) {
    const found = columns.value.map(({ name, kind }) => `${name} (${kind})`).slice(0, 10);
    work.stop(
      `${fileName.value} needs a column of numbers and one other column. It has: ${found.join(", ")}.`,
    );
  } else {
    const model = { formula: formula.value, along: terms.along, levels: levels.value, method: method.value };
    work.run({ ...job, model }, (result) => {
      drawn.value = result.drawn;
      if (result.drawn) followFormula(result.drawn);
    });
  }
}

onMounted(() => {
  watch([formula, levels, method], refit, { immediate: true });
  watch([bands, width], () => work.whenDone(refit));
});
</script>

<template>
  <section
    class="playground"
    :class="{ dragging }"
    aria-label="Quantile curves"
    :data-phase="work.state.phase"
    @dragover.prevent="dragging = true"
    @dragleave="dragging = false"
    @drop.prevent="openFile($event.dataTransfer?.files)"
  >
    <div class="controls">
      <label>
        <span>Data</span>
        <select :value="sample ?? ''" @change="open(($event.target as HTMLSelectElement).value as SampleName)">
          <option v-if="!sample" value="" disabled>{{ fileName }}</option>
          <option v-for="({ label }, name) in SAMPLES" :key="name" :value="name">{{ label }}</option>
        </select>
      </label>
      <label class="drop wide">
        <input type="file" @change="chooseFile" />
        <span>Drop a CSV file here, or <u>choose one</u></span>
      </label>
    </div>
    <ReadingOptions
      v-if="!sample"
      :model-value="source.options"
      :open="work.state.phase === 'failed' && !drawn"
      @update:model-value="open(source.data, $event)"
    />
    <div class="controls">
      <label>
        <span>Response</span>
        <select v-model="terms.response" @change="chooseTerms">
          <option v-if="isExpression" :value="terms.response">{{ terms.response }}</option>
          <option v-for="{ name } in responses" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <label>
        <span>Predictor</span>
        <select v-model="terms.along" @change="chooseTerms">
          <option v-for="{ name } in predictors" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <label>
        <span>Curve df <b>{{ isCurved ? terms.df : 1 }}</b></span>
        <input v-model.number="terms.df" type="range" min="1" max="8" :disabled="!isCurved" @input="chooseTerms" />
      </label>
      <label>
        <span>Method</span>
        <select v-model="method">
          <option value="classical">Classical</option>
          <option value="noncrossing">Non-crossing</option>
          <option value="bayesian">Bayesian</option>
        </select>
      </label>
      <label class="wide">
        <span>Formula</span>
        <input v-model="formula" class="code" type="text" spellcheck="false" autocapitalize="off" />
      </label>
      <label>
        <span>Levels</span>
        <input v-model="levels" class="code" type="text" />
      </label>
      <label class="check"><input v-model="bands" type="checkbox" /> 95% bands</label>
    </div>

    <WorkStatus :state="work.state" @stop="work.stop()" @again="refit">
      {{ drawn?.rows.toLocaleString("en") }} rows. {{ sample ? SAMPLES[sample].credit : fileName }}
    </WorkStatus>
    <div ref="figure" class="result">
      <template v-if="drawn">
        <!-- @tauline/plot escapes every name and label. -->
        <div class="figure" v-html="drawn.svg" />
        <ul v-if="drawn.notes.length > 0" class="notes">
          <li v-for="note in drawn.notes" :key="note">{{ note }}</li>
        </ul>
        <details>
          <summary>Coefficients, with 95% intervals</summary>
          <CoefficientTable :drawn="drawn" />
        </details>
      </template>
    </div>
  </section>
</template>
