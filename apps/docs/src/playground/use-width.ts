import { onBeforeUnmount, onMounted, type Ref, ref } from "vue";

const STEP = 20;
const NARROWEST = 240;

/** The width to draw at inside an element. It moves in steps, so that a scroll bar causes no redraw. */
export function useWidth(element: Readonly<Ref<HTMLElement | null>>): Ref<number> {
  const width = ref(0);
  let observer: ResizeObserver | undefined;
  function measure(): void {
    const actual = element.value?.clientWidth ?? 0;
    if (Math.abs(actual - width.value) >= STEP) width.value = Math.max(NARROWEST, actual);
  }
  onMounted(() => {
    measure();
    observer = new ResizeObserver(measure);
    if (element.value) observer.observe(element.value);
  });
  onBeforeUnmount(() => observer?.disconnect());
  return width;
}
