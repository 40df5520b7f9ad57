import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import "./site.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      "RegressionPlayground",
      defineAsyncComponent(() => import("../../src/playground/RegressionPlayground.vue")),
    );
    app.component(
      "EnsemblePlayground",
      defineAsyncComponent(() => import("../../src/playground/EnsemblePlayground.vue")),
    );
  },
} satisfies Theme;
