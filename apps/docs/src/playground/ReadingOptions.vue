<script setup lang="ts">
import type { ReadTableOptions } from "@tauline/table";

const options = defineModel<ReadTableOptions>({ required: true });
defineProps<{ open: boolean }>();

const CHOICES = [
  {
    option: "separator",
    label: "Separator",
    values: { ",": "Comma", ";": "Semicolon", "\t": "Tab", " ": "Blanks" },
  },
  { option: "decimal", label: "Decimal mark", values: { ".": "Point", ",": "Comma" } },
  {
    option: "dateOrder",
    label: "Date order",
    values: { dmy: "Day first", mdy: "Month first", ymd: "Year first" },
  },
  {
    option: "encoding",
    label: "Encoding",
    values: {
      "utf-8": "UTF-8",
      "windows-1252": "Western",
      "windows-1250": "Central European",
      "windows-1251": "Cyrillic",
      shift_jis: "Japanese",
      gbk: "Chinese",
    },
  },
] as const;

function set(option: keyof ReadTableOptions, value: unknown): void {
  options.value = { ...options.value, [option]: value === "" ? undefined : value };
}

const typed = (event: Event): string => (event.target as HTMLInputElement).value;
</script>

<template>
  <details :open="open">
    <summary>How the file is read</summary>
    <div class="controls">
      <label v-for="{ option, label, values } in CHOICES" :key="option">
        <span>{{ label }}</span>
        <select :value="options[option] ?? ''" @change="set(option, typed($event))">
          <option value="">Detect</option>
          <option v-for="(text, value) in values" :key="value" :value="value">{{ text }}</option>
        </select>
      </label>
      <label>
        <span>Lines above the header</span>
        <input type="number" min="0" placeholder="Detect" :value="options.skip" @change="set('skip', typed($event) && Number(typed($event)))" />
      </label>
      <label>
        <span>Missing value</span>
        <input type="text" placeholder="Such as -999" :value="options.missing?.[0]" @change="set('missing', typed($event) && [typed($event)])" />
      </label>
    </div>
  </details>
</template>
