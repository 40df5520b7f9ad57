<script setup lang="ts">
import type { Drawn } from "./regression-worker.js";

defineProps<{ drawn: Drawn }>();

const show = (value: number): string => (Number.isFinite(value) ? String(Number(value.toPrecision(4))) : "?");
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>Level</th>
        <th v-for="term in drawn.terms" :key="term">{{ term }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(level, i) in drawn.tau" :key="level">
        <th scope="row">{{ level }}</th>
        <td v-for="(value, j) in drawn.coefficients.value[i]" :key="j">
          <span>{{ show(value) }}</span>
          <small>{{ show(drawn.coefficients.lower[i][j]) }} to {{ show(drawn.coefficients.upper[i][j]) }}</small>
        </td>
      </tr>
    </tbody>
  </table>
</template>
